// Numbers the ranked nodes of a map. No label covers another, or a ranked node that is not its own.
"use strict";

const ranks = {
  most: 99,
  radius: 9,

  /** Where a label may stand, from its node: on it, or else on ever wider rings. */
  offsets: [
    [0, 0],
    ...[20, 34, 50].flatMap((ring) =>
      Array.from({ length: 16 }, (_, i) => [Math.cos, Math.sin].map((f) => ring * f((i * Math.PI) / 8))),
    ),
  ],

  /** Places the labels in the order of rank, and leaves out those that find no room. */
  place(nodes, size, box) {
    const labels = [];
    const apart = ([x, y], others, gap) =>
      others.every(([u, v]) => Math.hypot(x - u, y - v) >= gap);
    const inside = ([x, y]) =>
      x > box.x - 12 && x < box.x + box.width + 12 && y > box.y - 8 && y < box.y + box.height + 8;
    nodes.slice(0, this.most).forEach((node, i) => {
      const others = nodes.filter((other) => other !== node);
      const taken = labels.map((label) => label.at);
      const at = this.offsets
        .map(([dx, dy]) => [node[0] + dx, node[1] + dy])
        .find(
          (spot) =>
            inside(spot) &&
            apart(spot, taken, 2 * this.radius + 1) &&
            apart(spot, others, this.radius + size / 2),
        );
      if (at) {
        labels.push({ rank: i + 1, node, at });
      }
    });
    return labels;
  },

  line({ node: [x1, y1], at: [x2, y2] }) {
    return { type: "line", shape: { x1, y1, x2, y2 }, style: { stroke: theme.ink, lineWidth: 0.8 } };
  },

  badge({ rank, at: [x, y] }) {
    const font = `bold 10px ${theme.font}`;
    return [
      {
        type: "circle",
        z2: 1,
        shape: { cx: x, cy: y, r: this.radius },
        style: { fill: "#fff", stroke: theme.colour(0), lineWidth: 1.5 },
      },
      {
        type: "text",
        z2: 2,
        style: { text: String(rank), x, y, font, fill: theme.ink, align: "center", verticalAlign: "middle" },
      },
    ];
  },

  series({ values }, { x, y }, size) {
    const ranked = [...values.keys()]
      .filter((node) => values[node] !== null)
      .sort((a, b) => values[a] - values[b]);
    return {
      type: "custom",
      silent: true,
      z: 4,
      data: [[0, 0]],
      renderItem: ({ coordSys }, api) => {
        const nodes = ranked.map((node) => api.coord([x[node], y[node]]));
        const labels = this.place(nodes, size, coordSys);
        const children = labels.flatMap((label) => [this.line(label), ...this.badge(label)]);
        return { type: "group", children };
      },
    };
  },
};
