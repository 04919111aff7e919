// Draws a value at each node of the graph. Both axes have one scale, whatever the chart's shape.
"use strict";

const map = {
  margin: { top: 52, side: 24, bottom: 58 },

  plan(chart, width, page) {
    const drawing = chart.drawing ?? page.drawing;
    const { top, side, bottom } = this.margin;
    const [across, up] = [drawing.x, drawing.y].map((values) => numbers.range(values)[1]);
    const room = width - 2 * side;
    const tall = Math.max(
      120,
      Math.min((room * up) / across, 1.15 * room, width > 800 ? 620 : 440),
    );
    const scale = Math.min(room / across, tall / up);
    const centred = (span, pixels) => ({
      show: false,
      min: (span - pixels / scale) / 2,
      max: (span + pixels / scale) / 2,
    });
    const dot = Math.max(3.5, Math.min(15, 0.42 * Math.sqrt((room * tall) / drawing.ids.length)));
    // Squares overlap a little, or their seams would show.
    const square = drawing.square * scale + 0.7;
    // Ranked nodes stay small, so that the line to a label shows.
    const size = drawing.square > 0 ? square : chart.ramp === "rank" ? Math.min(dot, 8) : dot;
    return {
      height: top + tall + bottom,
      option: {
        ...theme.base(chart, width),
        grid: { left: side, right: side, top, bottom },
        xAxis: centred(across, room),
        yAxis: centred(up, tall),
        visualMap: this.colourBar(chart, width),
        tooltip: tooltip("item", (hovered) => this.describe(chart, drawing, hovered)),
        series: [
          this.edges(drawing),
          this.blanks(chart, drawing, size),
          this.nodes(chart, drawing, size),
          ...(chart.ramp === "rank" ? [ranks.series(chart, drawing, size)] : []),
        ],
      },
    };
  },

  colourBar({ ramp, colours, low, high }, width) {
    const label = ramp === "rank" ? String : numbers.brief;
    return {
      show: ramp !== "group",
      seriesIndex: 2,
      dimension: 2,
      min: low,
      max: high,
      inRange: { color: colours },
      text: [label(high), label(low)],
      textStyle: { color: theme.soft },
      orient: "horizontal",
      left: "center",
      bottom: 10,
      itemWidth: 10,
      itemHeight: Math.min(220, width - 170),
      hoverLink: false,
    };
  },

  /** All edges are one path: thousands of elements would make hovering slow. */
  edges({ x, y, edges }) {
    return {
      type: "custom",
      silent: true,
      z: 1,
      data: [[0, 0]],
      renderItem(_, api) {
        const at = x.map((_, node) =>
          api.coord([x[node], y[node]]).map((pixel) => pixel.toFixed(1)),
        );
        return {
          type: "path",
          shape: { pathData: edges.map(([from, to]) => `M${at[from]}L${at[to]}`).join("") },
          style: { fill: null, stroke: "#cdd3db", lineWidth: 0.7 },
        };
      },
    };
  },

  /** Nodes in the order of drawing: where they overlap, the one that says most is on top. */
  points({ values, ramp }, { x, y }) {
    const weight = (value) => (ramp === "rank" ? -value : Math.abs(value));
    return values
      .map((value, node) => [x[node], y[node], value, node])
      .sort((a, b) => weight(a[2]) - weight(b[2]));
  },

  dots(data, symbolSize, z) {
    // Enlarging the hovered node redraws them all, which lags on a large graph.
    const emphasis = { disabled: data.length > 1000 };
    return { type: "scatter", data, symbolSize, z, emphasis, clip: false, progressive: 0 };
  },

  blanks(chart, drawing, size) {
    const data = this.points(chart, drawing).filter((point) => point[2] === null);
    return {
      ...this.dots(data, drawing.square > 0 ? size : 0.7 * Math.max(size, 6), 2),
      symbol: drawing.square > 0 ? "rect" : "circle",
      itemStyle: { color: "#aab2be", opacity: 1 },
    };
  },

  nodes(chart, drawing, size) {
    const data = this.points(chart, drawing).filter((point) => point[2] !== null);
    const ranked = chart.ramp === "rank";
    const border = drawing.square > 0 ? 0 : size > 6 ? 0.7 : 0.3;
    return {
      ...this.dots(data, ranked ? size + 1 : size, 3),
      symbol: drawing.square > 0 ? "rect" : "circle",
      itemStyle: { opacity: 1, borderWidth: border, borderColor: ranked ? "#fff" : "#6b7482" },
    };
  },

  describe(chart, { ids }, { value: [, , value, node], color }) {
    const text = value === null ? "none" : numbers.value(value);
    return {
      heading: `node ${ids[node]}`,
      rows: chart.ramp === "group" ? [] : [{ name: chart.title, value: text, colour: color }],
    };
  },
};
