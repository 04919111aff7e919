package org.gfrft.io.graph;

import java.util.Optional;
import java.util.OptionalInt;
import org.gfrft.io.GraphReading.Axes;
import org.gfrft.io.GraphReading.Form;
import org.gfrft.io.source.MemoryGuard;

/**
 * What the user has said about graph files; the rest is found from the file.
 *
 * @param firstNodes how many nodes a run will keep
 */
public record GraphSettings(Optional<Form> form, Optional<Axes> axes, OptionalInt firstNodes) {
  private static final int MAX_NODES_READ = 10_000_000;

  /** Refuses a graph on which a run would not fit in memory. */
  void requireRoom(String subject, long nodes) {
    MemoryGuard.requireGraph(
        subject,
        nodes > MAX_NODES_READ
            ? nodes
            : Math.min(nodes, Math.max(0, firstNodes.orElse(MAX_NODES_READ))));
  }
}
