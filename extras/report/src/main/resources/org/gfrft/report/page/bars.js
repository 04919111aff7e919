// Draws a few named amounts as bars from zero.
"use strict";

const bars = {
  plan(chart, width) {
    const data = chart.values.map((value, i) => ({
      value,
      itemStyle: { color: theme.colour(i === 0 ? 0 : -1) },
    }));
    return {
      height: 84 + 40 * data.length,
      option: {
        ...theme.base(chart, width),
        grid: { left: 16, right: 60, top: 46, bottom: 12, containLabel: true },
        xAxis: theme.axis("", { min: 0, splitNumber: 3 }),
        yAxis: theme.axis("", {
          type: "category",
          data: chart.names,
          inverse: true,
          splitLine: { show: false },
          axisLabel: { formatter: (name) => name },
        }),
        tooltip: tooltip("item", ({ name, value, color }) => ({
          heading: chart.title,
          rows: [{ name, value: numbers.value(value), colour: color }],
        })),
        series: [
          {
            type: "bar",
            data,
            barWidth: 22,
            label: {
              show: true,
              position: "right",
              formatter: ({ value }) => numbers.format(value, 4),
            },
          },
        ],
      },
    };
  },
};
