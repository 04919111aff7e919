package org.gfrft.io.sniff;

import java.util.List;
import org.gfrft.io.Gaps;
import org.gfrft.io.Nodes;
import org.gfrft.io.RowSelection;
import org.gfrft.io.shape.Ids;

/**
 * What the caller wants of one table.
 *
 * @param nodes none, if the table itself is to say which there are
 * @param knownIds finds the nodes that have ids
 * @param resorted whether the nodes are in another order than their file listed them
 * @param cut whether to keep only the nodes that the table has
 * @param ofGraph whether the nodes are a graph's, and not a stored filler's or another table's
 * @param live whether the table is a feed, whose rows may come slowly
 * @param ids names for columns that have none; may be empty
 */
public record Demand(
    Nodes nodes,
    Ids knownIds,
    boolean resorted,
    boolean cut,
    boolean ofGraph,
    boolean live,
    List<String> ids,
    RowSelection rows,
    Gaps gaps) {

  /** Returns whether the table itself is to say which nodes there are. */
  public boolean takesAnyNodes() {
    return nodes.size() == 0;
  }

  /** Returns the nodes that a table without ids has a column for. */
  public Nodes counted() {
    return ids.isEmpty() ? nodes : Nodes.unnamed(ids.size());
  }

  /** Returns whether what cannot be read becomes a gap, so that a feed goes on. */
  public boolean toleratesFlaws() {
    return live && gaps == Gaps.ALLOWED;
  }

  /** Returns whether names are to be matched. Those that only count give way to given ids. */
  public boolean wantsIds(List<String> names) {
    int zero = names.indexOf("0");
    return nodes.isNamed()
        && (ids.isEmpty() || zero < 0 || !Ids.countFrom(0, names.subList(zero, names.size())));
  }

  public Demand withoutIds() {
    return new Demand(nodes, knownIds, resorted, cut, ofGraph, live, List.of(), rows, gaps);
  }
}
