// The look that all charts share.
"use strict";

const theme = {
  font: 'system-ui, "Segoe UI", Helvetica, Arial, sans-serif',
  ink: "#1c2430",
  soft: "#566070",
  rule: "#e6e9ee",

  // Okabe and Ito's colours, which stay apart for colour-blind readers, without their yellow.
  palette: ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"],
  grey: "#7d8694",
  dashes: ["solid", [7, 4], [2, 3], [10, 3, 2, 3]],

  // Each ramp changes steadily in lightness; the diverging one is lightest at zero.
  ramps: {
    level: ["#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#fde725"],
    amount: ["#fffbe6", "#fec44f", "#ec7014", "#993404", "#4a1a04"],
    diverging: ["#a3201c", "#ee8a62", "#f7f7f7", "#67a9cf", "#1a5a9e"],
    rank: ["#08244f", "#0f5aa6", "#3f8fc5"],
  },

  colour(index) {
    return index < 0 ? this.grey : this.palette[index % this.palette.length];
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
