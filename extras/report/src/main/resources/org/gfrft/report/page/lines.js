// Draws lines over common x values.
"use strict";

const lines = {
  plan(chart, width) {
    const names = chart.series.length > 1 ? chart.series.map((series) => series.name) : [];
    const legendHeight = 19 * this.legendRows(names, width);
    const values = chart.series.flatMap((series) => series.y);
    const [low, high] = numbers.range(values);
    const labelWidth = Math.max(
      ...[low, high].map((end) => theme.textWidth(numbers.format(end, 2))),
    );
    const gap = Math.max(54, labelWidth + 16);
    return {
      height: 290 + legendHeight + (names.length > 2 ? 50 : 0),
      option: {
        ...theme.base(chart, width),
        legend: {
          ...theme.legend(names, "auto"),
          bottom: 8,
          show: names.length > 0,
          // A dot would cover the dashes that tell the modes apart.
          itemStyle: { opacity: 0 },
          selected: Object.fromEntries(chart.series.map(({ name, shown }) => [name, shown])),
        },
        grid: { left: gap + 26, right: 22, top: 50, bottom: 56 + legendHeight },
        xAxis: theme.axis(chart.xName, this.xScale(chart, width)),
        yAxis: theme.axis(chart.y.name, { nameGap: gap, ...this.yScale(chart.y, low, high) }),
        tooltip: tooltip("axis", (hovered) => this.describe(chart, hovered)),
        series: chart.series.map((series) => this.series(chart.x, series)),
      },
    };
  },

  /** The library wraps a legend, but does not make room for it. */
  legendRows(names, width) {
    let rows = 0;
    let used = Infinity;
    for (const name of names) {
      const item = theme.textWidth(name) + 42;
      if (used + item > width - 22) {
        rows++;
        used = 0;
      }
      used += item;
    }
    return rows;
  },

  xScale({ x, categories }, width) {
    if (categories.length > 0) {
      const room = (width - 110) / categories.length;
      return {
        type: "category",
        data: categories,
        nameGap: 26,
        splitLine: { show: false },
        axisLabel: { formatter: (name) => name, interval: 0, width: room, overflow: "truncate" },
      };
    }
    const whole = x.every(Number.isInteger);
    const ends = x.length > 1 ? { min: x[0], max: x.at(-1) } : { min: x[0] - 1, max: x[0] + 1 };
    return {
      ...ends,
      nameGap: 26,
      splitNumber: width < 450 ? 3 : 5,
      minInterval: whole ? 1 : 0,
      splitLine: { show: false },
      axisLabel: { padding: [0, 4] },
    };
  },

  yScale({ exact, top }, low, high) {
    if (top !== undefined) {
      return { min: 0, max: top, axisLabel: { showMaxLabel: Number.isInteger(top) } };
    }
    if (low === exact) {
      const formatter = (value) => (value === exact ? "exact" : numbers.tick(value));
      return { scale: true, min: exact, max: high === exact ? 0 : null, axisLabel: { formatter } };
    }
    // A line that is flat but for rounding would otherwise fill the axis with its noise.
    const flat = high - low <= 1e-9 * Math.max(1, Math.abs(high));
    return flat ? { min: Math.round(low) - 1, max: Math.round(low) + 1 } : { scale: true };
  },

  series(x, { name, colour: color, dashes, shape, y, mark }) {
    const steps = shape === "steps";
    const dots = x.length === 1 || (shape === "dots" && x.length <= 80);
    return {
      type: "line",
      name,
      color,
      data: y.map((value, i) => [x[i], value]),
      symbol: dots ? "circle" : "none",
      symbolSize: 5,
      step: steps && "middle",
      areaStyle: steps ? { opacity: 0.85 } : undefined,
      lineStyle: { width: steps ? 0.8 : 2, type: dashes.length > 0 ? dashes : "solid" },
      emphasis: { disabled: true },
      markPoint: mark && { symbol: "circle", symbolSize: 8, silent: true, data: [{ coord: mark }] },
    };
  },

  describe(chart, hovered) {
    const at = hovered[0].dataIndex;
    const remark = chart.remarks.length > 0 ? `: ${chart.remarks[at]}` : "";
    const text = (y) => (y === null ? "none" : y === chart.y.exact ? "exact" : numbers.value(y));
    const rows = hovered
      .map(({ seriesIndex, color }) => ({ ...chart.series[seriesIndex], colour: color }))
      .sort((a, b) => b.y[at] - a.y[at])
      .map(({ name, colour, y }) => ({ name, colour, value: text(y[at]) }));
    const place = chart.categories[at] ?? numbers.value(chart.x[at]);
    return { heading: `${chart.xName} ${place}${remark}`, rows };
  },
};
