package org.gfrft.core.model;

/** How a model gets its order. */
public enum OrderRule {
  /** The user gave it. */
  FIXED,
  /** Validation chooses one. */
  COMMON,
  /** Each row takes its best when it is sampled. */
  EACH_ROW,
  /** Validation chooses one for each tile. */
  EACH_TILE,
  /** One is learned for each invariant plane of F. */
  EACH_PLANE
}
