// Draws a value at each node of the graph. Both axes have one scale, whatever the chart's shape.
"use strict";

const map = {
  margin: { top: 52, side: 24, bottom: 58 },

  plan(chart, width, { drawing }) {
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
    const size = Math.max(3.5, Math.min(15, 0.42 * Math.sqrt((room * tall) / drawing.ids.length)));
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
        ],
      },
    };
  },

  colourBar({ ramp, low, high }, width) {
    const label = ramp === "rank" ? String : numbers.brief;
    return {
      seriesIndex: 2,
      dimension: 2,
      min: low,
      max: high,
      inRange: { color: theme.ramps[ramp] },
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
      ...this.dots(data, 0.6 * Math.max(size, 6), 2),
      itemStyle: { color: "#aab2be", opacity: 1 },
    };
  },

  nodes(chart, drawing, size) {
    const data = this.points(chart, drawing).filter((point) => point[2] !== null);
    const ranked = chart.ramp === "rank";
    const numbered = ranked && data.length < 100;
    return {
      ...this.dots(data, numbered ? 19 : ranked ? size + 2 : size, 3),
      itemStyle: {
        opacity: 1,
        borderWidth: size > 6 ? 0.7 : 0.3,
        borderColor: ranked ? "#fff" : "#6b7482",
      },
      label: {
        show: numbered,
        color: "#fff",
        fontSize: 10,
        fontWeight: "bold",
        formatter: ({ value }) => String(value[2]),
      },
    };
  },

  describe(chart, { ids }, { value: [, , value, node], color }) {
    const text = value === null ? "none" : numbers.value(value);
    return {
      heading: `node ${ids[node]}`,
      rows: [{ name: chart.title, value: text, colour: color }],
    };
  },
};
