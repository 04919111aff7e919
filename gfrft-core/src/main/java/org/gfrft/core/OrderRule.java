package org.gfrft.core;

/** How a model gets its order. */
enum OrderRule {
  /** The user gave it. */
  FIXED,
  /** Validation chooses one. */
  COMMON,
  EACH_ROW,
  EACH_TILE,
  EACH_PLANE
}
