// Runs the page: shows the chosen panels, and draws their charts at the width that they have.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const kinds = { lines, map, band, bars };
const drawnAt = new Map();

function erase(figure) {
  if (drawnAt.delete(figure)) {
    echarts.dispose(figure.firstChild);
    figure.replaceChildren();
  }
}

function draw(figure) {
  const chart = data.charts[figure.dataset.chart];
  const width = figure.clientWidth;
  erase(figure);
  drawnAt.set(figure, width);
  const canvas = document.createElement("div");
  figure.append(canvas, saveButton(figure, chart.title));
  const { height, option } = kinds[chart.kind].plan(chart, width, data);
  echarts
    .init(canvas, null, { renderer: "svg", width, height: Math.round(height) })
    .setOption(option);
}

/** Draws one chart at a time, so that a large report can be read while it fills in. */
function drawNext() {
  const shown = [...document.querySelectorAll(".panel:not([hidden]) figure")];
  const stale = shown.find(
    (figure) => figure.clientWidth > 0 && drawnAt.get(figure) !== figure.clientWidth,
  );
  document.body.ariaBusy = Boolean(stale);
  if (stale) {
    setTimeout(drawNext);
    draw(stale);
  }
}

function refresh() {
  if (document.body.ariaBusy !== "true") {
    drawNext();
  }
}

function choose(name, index) {
  for (const menu of document.getElementsByName(name)) {
    menu.selectedIndex = index;
    menu
      .closest("section")
      .querySelectorAll(".panel")
      .forEach((panel, i) => {
        panel.hidden = i !== index;
        if (panel.hidden) {
          panel.querySelectorAll("figure").forEach(erase);
        }
      });
  }
}

for (const menu of document.querySelectorAll("select")) {
  choose(menu.name, menu.selectedIndex);
  menu.addEventListener("change", () => {
    choose(menu.name, menu.selectedIndex);
    refresh();
  });
}
addEventListener("resize", refresh);
refresh();
