// Draws one sensor's readings, with the estimates and their band in the gaps.
"use strict";

const band = {
  rowsInView: 400,

  plan(chart, width, { rowNames }) {
    const { values, gaps } = chart;
    const margins = new Map(gaps.map((row, i) => [row, chart.margins[i]]));
    const runs = this.runs(gaps, values.length);
    const ends = values.flatMap((value, row) =>
      [-1, 1].map((side) => value + side * (margins.get(row) ?? 0)),
    );
    const [low, high] = numbers.range(ends);
    const pad = 0.04 * (high - low) || 1;
    const isGap = (row) => margins.has(row);
    const nearGap = (row) => isGap(row - 1) || isGap(row) || isGap(row + 1);
    const alone = (row) =>
      [row - 1, row + 1].every((next) => isGap(next) || values[next] === undefined);
    // A name is centred on its row, so the ends leave room for half of one.
    const nameWidth = Math.min(150, theme.textWidth(rowNames.at(-1)));
    const rowLabels = { formatter: (name) => name, padding: [0, 10] };
    return {
      height: 420,
      option: {
        ...theme.base(chart, width),
        legend: theme.legend(["reading", "estimate", { name: "90% band", icon: "rect" }], 36),
        grid: {
          left: Math.max(56, nameWidth / 2),
          right: Math.max(24, nameWidth / 2),
          top: 74,
          bottom: 84,
        },
        xAxis: theme.axis("", {
          type: "category",
          data: rowNames,
          splitLine: { show: false },
          axisLabel: rowLabels,
        }),
        yAxis: theme.axis("", {
          min: low - pad,
          max: high + pad,
          axisLabel: { showMinLabel: false, showMaxLabel: false },
        }),
        dataZoom: {
          ...this.view(runs, values.length),
          filterMode: "none",
          bottom: 16,
          height: 30,
          showDetail: false,
          brushSelect: false,
        },
        tooltip: tooltip("axis", (hovered) => this.describe(values, margins, rowNames, hovered)),
        series: [
          this.line(
            "reading",
            theme.ink,
            3,
            values.map((value, row) => (isGap(row) ? null : value)),
          ),
          this.line(
            "estimate",
            theme.colour(1),
            2,
            values.map((value, row) => (nearGap(row) ? value : null)),
          ),
          this.area(values, margins, runs),
          this.dots("reading", theme.ink, values, (row) => !isGap(row) && alone(row)),
          this.dots(
            "estimate",
            theme.colour(1),
            values,
            (row) => isGap(row) && values.length === 1,
          ),
        ],
      },
    };
  },

  /** Each gap as its first and last row, widened to the readings beside it. */
  runs(gaps, rows) {
    const firsts = gaps.filter((row, i) => gaps[i - 1] !== row - 1);
    const lasts = gaps.filter((row, i) => gaps[i + 1] !== row + 1);
    return firsts.map((first, i) => [Math.max(0, first - 1), Math.min(rows - 1, lasts[i] + 1)]);
  },

  /** A long series opens on its longest gap. */
  view(runs, rows) {
    const [first, last] = runs.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a), [0, 0]);
    const span = Math.min(rows, Math.max(this.rowsInView, 2 * (last - first)));
    const startValue = Math.max(0, Math.min(rows - span, Math.round((first + last - span) / 2)));
    return { startValue, endValue: startValue + span - 1 };
  },

  line(name, color, z, data) {
    return {
      type: "line",
      name,
      color,
      z,
      data,
      symbol: "none",
      lineStyle: { width: 1.4 },
      emphasis: { disabled: true },
    };
  },

  /** Values that no line reaches. */
  dots(name, color, values, wanted) {
    const data = values.map((value, row) => [row, value]).filter(([row]) => wanted(row));
    return {
      type: "scatter",
      name,
      color,
      data,
      symbolSize: 4,
      silent: true,
      tooltip: { show: false },
    };
  },

  area(values, margins, runs) {
    const color = "#f6d3b8";
    return {
      type: "custom",
      name: "90% band",
      color,
      z: 1,
      silent: true,
      clip: true,
      tooltip: { show: false },
      data: [[0, values[0]]],
      renderItem(_, api) {
        const edge = (rows, side) =>
          rows.map((row) => api.coord([row, values[row] + side * (margins.get(row) ?? 0)]));
        const outline = ([first, last]) => {
          const rows = Array.from({ length: last - first + 1 }, (_, i) => first + i);
          return `M${[...edge(rows, 1), ...edge(rows, -1).reverse()].join("L")}Z`;
        };
        const style = { fill: color, stroke: color, lineWidth: values.length === 1 ? 12 : 1 };
        return { type: "path", shape: { pathData: runs.map(outline).join("") }, style };
      },
    };
  },

  describe(values, margins, rowNames, hovered) {
    const row = hovered[0].dataIndex;
    const value = numbers.value(values[row]);
    const shown = margins.has(row)
      ? {
          name: "estimate",
          value: `${value} ± ${numbers.brief(margins.get(row))}`,
          colour: theme.colour(1),
        }
      : { name: "reading", value, colour: theme.ink };
    return { heading: rowNames[row], rows: [shown] };
  },
};
