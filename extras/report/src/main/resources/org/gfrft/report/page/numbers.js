// Numbers as charts print them, the same in every locale.
"use strict";

const numbers = {
  format(value, digits) {
    const rounded = Number(value.toPrecision(digits));
    const size = Math.abs(rounded);
    const text =
      size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded);
    return text.replaceAll("-", "−").replace("e+", "e");
  },

  tick: (value) => numbers.format(value, 7),
  brief: (value) => numbers.format(value, 3),
  value: (value) => numbers.format(value, 6),

  /** The least and the greatest of many values, of which some may be null. */
  range(values) {
    const known = values.filter((value) => value !== null);
    return [
      known.reduce((a, b) => Math.min(a, b), Infinity),
      known.reduce((a, b) => Math.max(a, b), -Infinity),
    ];
  },
};
