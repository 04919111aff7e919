package org.gfrft.io;

import java.util.ArrayList;
import java.util.List;

/**
 * The nodes to which a table's columns are matched. They usually come from {@link Network#nodes} or
 * {@link SavedModel#nodes}. Their order is the node order of every matrix of signals.
 *
 * @since 1.1
 */
public final class Nodes {
  /** Stands for whatever nodes a table has. */
  static final Nodes ANY = unnamed(0);

  private final List<String> all;
  private final boolean named;
  private final int size;
  private final boolean resorted;
  private final boolean awaitingTable;
  private final boolean ofGraph;

  private Nodes(List<String> all, boolean named, int size) {
    this(all, named, size, false, false, false);
  }

  private Nodes(
      List<String> all,
      boolean named,
      int size,
      boolean resorted,
      boolean awaitingTable,
      boolean ofGraph) {
    this.ofGraph = ofGraph;
    this.resorted = resorted;
    this.awaitingTable = awaitingTable;
    this.all = List.copyOf(all);
    this.named = named;
    this.size = size;
  }

  /** Returns nodes with ids: a table that has ids too is matched by them. */
  public static Nodes named(List<String> ids) {
    return new Nodes(ids, true, ids.size());
  }

  /** Returns nodes known only by position, called 0, 1, … until a table gives them ids. */
  public static Nodes unnamed(int count) {
    List<String> ids = new ArrayList<>();
    for (int node = 0; node < count; node++) {
      ids.add(Integer.toString(node));
    }
    return new Nodes(ids, false, count);
  }

  /** Returns the first nodes. A table may still have columns for the others, which are left out. */
  public Nodes first(int count) {
    return new Nodes(all, named, count, resorted, awaitingTable, ofGraph);
  }

  /** Returns the number of nodes in use. */
  public int size() {
    return size;
  }

  /** Returns the ids of the nodes in use. */
  public List<String> ids() {
    return all.subList(0, size);
  }

  /** Returns the ids of all nodes, those that {@link #first} left out too. */
  public List<String> allIds() {
    return all;
  }

  /** Returns whether the ids come from a file. */
  public boolean isNamed() {
    return named;
  }

  /** Returns these nodes, knowing the order in which their file listed them. */
  Nodes listedAs(List<String> ids) {
    return new Nodes(all, named, size, !ids.isEmpty() && !ids.equals(all), awaitingTable, ofGraph);
  }

  /** Returns whether the nodes are in another order than their file listed them. */
  boolean isResorted() {
    return resorted;
  }

  /** Returns these nodes, saying whether the next table keeps only those that it has. */
  Nodes awaitingTable(boolean awaiting) {
    return new Nodes(all, named, size, resorted, awaiting, ofGraph);
  }

  /** Returns these nodes as a graph's, so that messages about them may speak of it. */
  Nodes ofGraph() {
    return new Nodes(all, named, size, resorted, awaitingTable, true);
  }

  boolean isOfGraph() {
    return ofGraph;
  }

  boolean awaitsTable() {
    return awaitingTable;
  }
}
