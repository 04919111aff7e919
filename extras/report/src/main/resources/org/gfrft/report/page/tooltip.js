// Tooltips are built from elements, never from markup, so that users' names stay text.
"use strict";

/** Takes a function from what is hovered to a heading and rows of {name, value, colour}. */
function tooltip(trigger, describe) {
  const add = (parent, tag, text = "") => {
    const child = parent.appendChild(document.createElement(tag));
    child.textContent = text;
    return child;
  };
  return {
    trigger,
    confine: true,
    transitionDuration: 0,
    borderColor: theme.rule,
    textStyle: { color: theme.ink },
    formatter(hovered) {
      const { heading, rows } = describe(hovered);
      const tip = document.createElement("div");
      tip.className = "tip";
      add(tip, "strong", heading);
      for (const { name, value, colour } of rows) {
        const row = add(tip, "div");
        add(row, "i").style.background = colour;
        add(row, "span", name);
        add(row, "output", value);
      }
      return tip;
    },
  };
}
