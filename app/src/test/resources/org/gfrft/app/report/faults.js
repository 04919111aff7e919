// Returns what is wrong with the charts in view: each needs a data point inside its axes.
const figures = [...document.querySelectorAll(".panel:not([hidden]) figure")];

function showsData(figure) {
  const chart = figure.querySelector("svg path") && echarts.getInstanceByDom(figure.firstChild);
  const point = (series, item, i) =>
    Array.isArray(item) ? item : series.type === "bar" ? [item.value, i] : [i, item];
  const inside = (at) =>
    at.every(Number.isFinite) &&
    chart.containPixel("grid", chart.convertToPixel("grid", at).map(Math.round));
  return chart
    ?.getOption()
    .series.some(
      (series) =>
        series.type !== "custom" && series.data.some((item, i) => inside(point(series, item, i))),
    );
}

return [
  ...(figures.length === 0 ? ["no chart"] : []),
  ...figures
    .filter((figure) => !showsData(figure))
    .map((figure) => `empty chart: ${figure.ariaLabel}`),
  ...figures
    .filter((figure) => /NaN|Infinity|undefined/.test(figure.innerHTML))
    .map((figure) => `bad number: ${figure.ariaLabel}`),
  ...performance.getEntriesByType("resource").map((entry) => `request: ${entry.name}`),
  ...(document.documentElement.scrollWidth > innerWidth ? ["wider than the window"] : []),
];
