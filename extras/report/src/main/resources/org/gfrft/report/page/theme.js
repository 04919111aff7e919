// The look that all charts share.
"use strict";

const theme = {
  font: 'system-ui, "Segoe UI", Helvetica, Arial, sans-serif',
  ink: "#1c2430",
  soft: "#566070",
  rule: "#e6e9ee",

  grey: "#7d8694",

  /** Returns a colour of the page's palette, or grey for a negative index. */
  colour(index) {
    return index < 0 ? this.grey : data.palette[index % data.palette.length];
  },

  /** The options that every chart starts from. The title leaves room for the save button. */
  base(chart, width) {
    return {
      animation: false,
      backgroundColor: "#fff",
      textStyle: { fontFamily: this.font },
      title: {
        text: chart.title,
        left: 10,
        top: 10,
        textStyle: { color: this.ink, fontSize: 14, width: width - 70, overflow: "truncate" },
      },
    };
  },

  axis(name, more) {
    return {
      type: "value",
      name,
      nameLocation: "middle",
      nameTextStyle: { color: this.soft },
      axisLine: { show: false },
      axisTick: { show: false },
      splitLine: { lineStyle: { color: this.rule } },
      ...more,
      axisLabel: {
        color: this.soft,
        fontFamily: this.font,
        hideOverlap: true,
        formatter: numbers.tick,
        ...more.axisLabel,
      },
    };
  },

  legend(names, top) {
    return { data: names, left: 10, right: 10, top, itemWidth: 26, itemHeight: 8, itemGap: 10 };
  },

  textWidth(text) {
    return echarts.format.getTextRect(text, `12px ${this.font}`).width;
  },
};
