package org.gfrft.app.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.app.io.shape.Nodes;
import org.gfrft.app.io.table.Columns;
import org.gfrft.core.Model;
import org.gfrft.core.RowLevel;

/**
 * A model with the names that its tables need.
 *
 * @param id a short hash of the arrays, which marks the model's samples
 * @param nodes to which a table of signals is matched
 * @param columns in which reconstructed tables are written: the history's order, if there was one
 * @param sampleColumns the header of a table of samples
 */
public record SavedModel(
    String id, Model model, Nodes nodes, Columns columns, List<String> sampleColumns) {

  /**
   * Names a new model's samples. Plain readings take their nodes' ids, so that a table straight
   * from those sensors can be reconstructed; all others carry the model's id.
   */
  public static SavedModel of(Model model, Nodes nodes, Columns columns, Optional<int[]> sampled) {
    String id = Fingerprint.of(model);
    List<String> names =
        new ArrayList<>(
            sampled
                .map(chosen -> IntStream.of(chosen).mapToObj(nodes.ids()::get))
                .orElseGet(
                    () -> IntStream.range(0, model.samples()).mapToObj(k -> "y" + k + "_" + id))
                .toList());
    List<String> extras = new ArrayList<>();
    if (model.rowLevel() == RowLevel.STORED) {
      extras.add("mean");
    }
    if (model.stages().size() > 1) {
      extras.add("order");
    }
    extras.forEach(extra -> names.add(names.contains(extra) ? extra + "_" + id : extra));
    return new SavedModel(id, model, nodes, columns, List.copyOf(names));
  }

  /** Returns whether a row of samples is nothing but the readings of the nodes that it names. */
  public boolean isPlainReadings() {
    return model.width() == model.samples() && Set.copyOf(nodes.ids()).containsAll(sampleColumns);
  }

  /** Returns the columns of a reconstructed table that has the given labels. */
  public Columns columnsAfter(List<String> labelHeaders) {
    return Columns.of(labelHeaders, columns.names(), columns.nodes());
  }
}
