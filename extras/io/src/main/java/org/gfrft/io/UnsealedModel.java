package org.gfrft.io;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.Model;

/**
 * A model that gfrft 1.0 wrote. Its manifest has no hash, so a change shows only where two fields
 * contradict each other. Whatever 1.0 could write must pass these checks.
 */
record UnsealedModel(SavedModel saved) {
  boolean agreesWithItself() {
    return samplesAgree() && columnsAgree() && deviationsAgree();
  }

  /** Samples are named after the model, or else after the nodes that the encoder reads. */
  private boolean samplesAgree() {
    Model model = saved.model();
    Matrix encoder = model.stages().get(0).encoder();
    List<String> names = saved.sampleColumns();
    int[] read =
        names.subList(0, model.samples()).stream().mapToInt(saved.nodes().ids()::indexOf).toArray();
    boolean plain =
        IntStream.range(0, read.length)
            .allMatch(k -> read[k] >= 0 && reads(encoder.row(k), read[k]));
    return names.equals(
        SavedModel.sampleColumns(
            model, saved.id(), saved.nodes(), plain ? Optional.of(read) : Optional.empty()));
  }

  /** A plugin's sampler may compute its weights, which are then 1 and 0 only up to rounding. */
  private static boolean reads(double[] weights, int node) {
    return IntStream.range(0, weights.length)
        .allMatch(other -> other == node || Math.abs(weights[other]) < weights[node]);
  }

  /** A column has its node's id, unless the columns were matched by position. */
  private boolean columnsAgree() {
    if (saved.provenance().get("arguments") instanceof List<?> arguments
        && arguments.stream().anyMatch(word -> String.valueOf(word).contains("by-position"))) {
      return true;
    }
    Columns columns = saved.columns(List.of());
    List<String> ids = saved.nodes().ids();
    int[] nodes = columns.nodes();
    if (!saved.nodes().isNamed()) {
      // These were matched in order, even under a header such as "1,0," with an empty last cell.
      return IntStream.range(0, nodes.length).allMatch(column -> nodes[column] == column);
    }
    // Headers that are no ids at all, such as V1, V2, ..., say nothing.
    return !Set.copyOf(ids).equals(Set.copyOf(columns.names()))
        || IntStream.range(0, nodes.length)
            .allMatch(column -> columns.names().get(column).equals(ids.get(nodes[column])));
  }

  /**
   * Deviations are relative just where there was no validation. An exact model says nothing either
   * way: its deviations are 0, and its error of −∞ dB is written as null, like a missing one.
   */
  private boolean deviationsAgree() {
    Model model = saved.model();
    boolean validated = saved.provenance().get("mse_validation_db") instanceof Number;
    boolean spread =
        model
            .stages()
            .get(0)
            .deviations()
            .filter(values -> Vectors.squaredNorm(values) > 0)
            .isPresent();
    return !spread
        || !saved.provenance().containsKey("mse_validation_db")
        || validated != model.hasRelativeDeviations();
  }
}
