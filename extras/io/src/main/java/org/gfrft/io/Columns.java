package org.gfrft.io;

import java.util.Arrays;
import java.util.List;

/**
 * The columns in which a table is written: labels, then nodes in the table's own order.
 *
 * @since 1.1
 */
public final class Columns {
  private final List<String> labelHeaders;
  private final List<String> names;
  private final int[] nodes;

  private Columns(List<String> labelHeaders, List<String> names, int[] nodes) {
    this.labelHeaders = List.copyOf(labelHeaders);
    this.names = List.copyOf(names);
    this.nodes = nodes;
  }

  /** Returns label columns followed by one column for each value, in the values' order. */
  public static Columns of(List<String> labelHeaders, List<String> names) {
    int[] nodes = new int[names.size()];
    Arrays.setAll(nodes, node -> node);
    return new Columns(labelHeaders, names, nodes);
  }

  /**
   * Returns label columns followed by the nodes' columns, in an order of their own.
   *
   * @param names the header of each column after the labels
   * @param nodes the node in each of those columns, counted from 0 in node order
   */
  public static Columns of(List<String> labelHeaders, List<String> names, int[] nodes) {
    return new Columns(labelHeaders, names, nodes.clone());
  }

  /** Returns the label columns' headers; an unnamed index has an empty one. */
  public List<String> labelHeaders() {
    return labelHeaders;
  }

  /** Returns the headers of the nodes' columns. Nodes that had no column come last. */
  public List<String> names() {
    return names;
  }

  /** Returns the node in each of the columns that {@link #names} lists. */
  public int[] nodes() {
    return nodes.clone();
  }

  /** Returns values given in node order in the order of these columns. */
  public double[] arrange(double[] values) {
    if (values.length != nodes.length) {
      throw new IllegalArgumentException(
          values.length + " values for " + nodes.length + " columns");
    }
    double[] arranged = new double[nodes.length];
    for (int column = 0; column < nodes.length; column++) {
      arranged[column] = values[nodes[column]];
    }
    return arranged;
  }
}
