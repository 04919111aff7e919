package org.gfrft.report.sweep;

import java.util.Locale;
import java.util.Optional;

/**
 * What can differ between two runs. Each is a CSV column, in this order, so a new one goes last.
 */
public enum RunSetting {
  DATA,
  GRAPH,
  NODES,
  HISTORY,
  NORMALIZE,
  SEED,
  NOISE,
  SAMPLE_NOISE,
  TRIALS,
  TRANSFORM,
  TILE,
  SAMPLER,
  BLOCK,
  TIME_ORDER;

  /** Returns the column's name. Among the error terms, "noise" is taken. */
  public String column() {
    return this == NOISE ? "node_noise" : name().toLowerCase(Locale.ROOT);
  }

  /** Returns the name for an axis or a heading. */
  public String noun() {
    return switch (this) {
      case DATA -> "data set";
      case NORMALIZE -> "normalisation";
      case TILE -> "tile size";
      case BLOCK -> "block length";
      default -> name().toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }

  /** Returns whether this is part of how a problem is solved, and not of the problem. */
  boolean isOfMethod() {
    return switch (this) {
      case TRANSFORM, TILE, SAMPLER, BLOCK, TIME_ORDER -> true;
      default -> false;
    };
  }

  /** Returns whether a data set's name stands for this too. */
  boolean isOfData() {
    return this == GRAPH || this == NODES || this == HISTORY;
  }

  /** Returns a value with its name, such as "noise 0.1". */
  String words(Optional<String> value) {
    if (value.isEmpty()) {
      return this == TILE ? "no tiles" : "no " + noun();
    }
    String text = value.get();
    return switch (this) {
      case DATA -> text;
      case NODES -> text + " nodes";
      case TILE -> "tiles of " + text;
      case BLOCK -> text.equals("1") ? "rows alone" : "blocks of " + text;
      default -> noun() + " " + text;
    };
  }
}
