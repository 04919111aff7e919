// Draws one sensor's readings, with the estimates and their band in the gaps.
"use strict";

const band = {
  rowsInView: 400,

  plan(chart, width, { rowNames }) {
    const { values, gaps } = chart;
    const bands = new Map(gaps.map((row, i) => [row, [chart.lower[i], chart.upper[i]]]));
    const runs = this.runs(gaps, values);
    const ends = values.flatMap((value, row) => bands.get(row) ?? value);
    const [low, high] = ends.some((end) => end !== null) ? numbers.range(ends) : [0, 0];
    const pad = 0.04 * (high - low) || 1;
    const isGap = (row) => bands.has(row);
    const nearGap = (row) => isGap(row - 1) || isGap(row) || isGap(row + 1);
    const alone = (row) =>
      [row - 1, row + 1].every((next) => isGap(next) || !this.has(values, next));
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
        tooltip: tooltip("axis", (hovered) => this.describe(values, bands, rowNames, hovered)),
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
          this.area(values, bands, runs),
          this.dots("reading", theme.ink, values, (row) => this.has(values, row) && !isGap(row) && alone(row)),
          this.dots(
            "estimate",
            theme.colour(1),
            values,
            (row) => isGap(row) && !this.has(values, row - 1) && !this.has(values, row + 1),
          ),
        ],
      },
    };
  },

  /** A row has no value beyond the ends, or in a gap that was left empty. */
  has: (values, row) => Number.isFinite(values[row]),

  /** Each gap as its first and last row, widened to the readings beside it. */
  runs(gaps, values) {
    const widened = (row, step) => (this.has(values, row + step) ? row + step : row);
    const firsts = gaps.filter((row, i) => gaps[i - 1] !== row - 1);
    const lasts = gaps.filter((row, i) => gaps[i + 1] !== row + 1);
    return firsts.map((first, i) => [widened(first, -1), widened(lasts[i], 1)]);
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

  area(values, bands, runs) {
    const color = "#f6d3b8";
    return {
      type: "custom",
      name: "90% band",
      color,
      z: 1,
      silent: true,
      clip: true,
      tooltip: { show: false },
      data: [[0, values.find(Number.isFinite) ?? 0]],
      renderItem(_, api) {
        const edge = (rows, side) =>
          rows.map((row) => api.coord([row, bands.get(row)?.[side] ?? values[row]]));
        const outline = ([first, last]) => {
          const rows = Array.from({ length: last - first + 1 }, (_, i) => first + i);
          return `M${[...edge(rows, 1), ...edge(rows, 0).reverse()].join("L")}Z`;
        };
        const style = { fill: color, stroke: color, lineWidth: values.length === 1 ? 12 : 1 };
        return { type: "path", shape: { pathData: runs.map(outline).join("") }, style };
      },
    };
  },

  describe(values, bands, rowNames, hovered) {
    const row = hovered[0].dataIndex;
    const value = values[row] === null ? "none" : numbers.value(values[row]);
    const shown = bands.has(row)
      ? {
          name: "estimate",
          value: `${value} (${bands.get(row).map(numbers.brief).join(" to ")})`,
          colour: theme.colour(1),
        }
      : { name: "reading", value, colour: theme.ink };
    return { heading: rowNames[row], rows: [shown] };
  },
};
