package org.gfrft.io.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rows of which any number can be looked at before they are taken. */
public final class Lookahead implements Rows {
  private final Rows source;

  // What knows the headers, and whether the rows come slowly.
  private final Rows original;

  private final List<@Nullable Row> seen = new ArrayList<>();
  private int taken;
  private boolean ended;

  public Lookahead(Rows source) {
    this(source, source);
  }

  private Lookahead(Rows source, Rows original) {
    this.source = source;
    this.original = original;
  }

  /** Returns the row that comes so many after the next, and leaves it to be taken. */
  public Optional<Row> at(int index) {
    while (!ended && waiting() <= index) {
      source.next().ifPresentOrElse(seen::add, () -> ended = true);
    }
    return index < waiting() ? Optional.ofNullable(seen.get(taken + index)) : Optional.empty();
  }

  /** Returns the rows from one of them on, and leaves them all to be taken. */
  public Rows peeking(int from) {
    int[] index = {from};
    return () -> at(index[0]++);
  }

  /** Returns where a row waits, or −1. */
  public int indexOf(Row row) {
    return Math.max(-1, seen.indexOf(row) - taken);
  }

  /** Returns how many rows have been looked at and not taken. */
  public int waiting() {
    return seen.size() - taken;
  }

  /** Changes the rows, those looked at too. This object must not be read any more. */
  public Lookahead map(UnaryOperator<Row> change) {
    Rows changed = () -> next().map(change);
    Lookahead mapped = new Lookahead(changed, source);
    mapped.at(Math.max(0, waiting() - 1));
    return mapped;
  }

  @Override
  public Optional<Row> next() {
    if (waiting() == 0) {
      return ended ? Optional.empty() : source.next();
    }
    Row row = seen.set(taken++, null);
    if (waiting() == 0) {
      seen.clear();
      taken = 0;
    }
    return Optional.ofNullable(row);
  }

  @Override
  public OptionalInt arrived() {
    return original.arrived();
  }

  @Override
  public List<Row> headers() {
    return original.headers();
  }

  @Override
  public Set<Integer> labelColumns() {
    return original.labelColumns();
  }
}
