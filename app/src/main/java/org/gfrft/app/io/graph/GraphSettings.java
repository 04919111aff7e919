package org.gfrft.app.io.graph;

import java.util.Optional;
import java.util.OptionalInt;
import org.gfrft.app.io.source.MemoryGuard;

/**
 * What the user has said about graph files; the rest is found from the file.
 *
 * @param firstNodes how many nodes a run will keep
 */
public record GraphSettings(Optional<Form> form, Optional<Axes> axes, OptionalInt firstNodes) {
  private static final int MAX_NODES_READ = 10_000_000;

  /** What a table of numbers describes. */
  public enum Form {
    MATRIX,
    LIST
  }

  /** What two columns of coordinates are. */
  public enum Axes {
    XY,
    LAT_LON,
    LON_LAT
  }

  /** Refuses a graph on which a run would not fit in memory. */
  void requireRoom(String subject, long nodes) {
    MemoryGuard.requireGraph(
        subject,
        nodes > MAX_NODES_READ ? nodes : Math.min(nodes, firstNodes.orElse(MAX_NODES_READ)));
  }
}
