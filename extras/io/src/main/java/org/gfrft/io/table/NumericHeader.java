package org.gfrft.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;
import org.gfrft.io.time.Stamp;

/** Decides whether a table's first row of numbers holds node ids, as in los_speed.csv. */
final class NumericHeader {
  // So many distinct whole numbers do not head a table of fractions by chance.
  private static final int CONVINCING = 6;

  private final RawTable raw;
  private final Row first;
  private final List<Row> body;
  private final List<Integer> columns = new ArrayList<>();
  private final List<String> ids = new ArrayList<>();

  private NumericHeader(RawTable raw) {
    this.raw = raw;
    this.first = raw.sample().get(0);
    this.body = raw.sample().subList(1, raw.sample().size());
    for (int column = 0; column < raw.width(); column++) {
      if (first.isNumber(column)) {
        columns.add(column);
        ids.add(first.id(column));
      }
    }
  }

  /** Takes the first row for the header if the user says so, or if it is one. */
  static void settle(RawTable raw, Nodes nodes, Optional<Boolean> said) {
    if (raw.header().isPresent()) {
      return;
    }
    if (IntStream.range(0, raw.width()).allMatch(raw::isText)) {
      throw raw.origin().refusal("there are no rows of numbers");
    }
    if (said.orElseGet(() -> new NumericHeader(raw).isHeader(nodes))) {
      raw.promoteFirstRow();
    }
  }

  private boolean isHeader(Nodes nodes) {
    if (headsLabels()) {
      return true;
    }
    if (ids.isEmpty() || !couldBeIds()) {
      return false;
    }
    if (body.isEmpty()) {
      // Only in a live feed can more rows follow.
      return raw.isLive()
          && known(nodes) == ids.size()
          && Ids.isOneEach(nodes, Set.copyOf(ids).size());
    }
    boolean counting = Ids.countFrom(0, ids) || Ids.countFrom(1, ids);
    int size = nodes.allIds().size();
    if (2 * raw.width() < size) {
      // Far too narrow for the nodes, so it may have a row for each, and the count tells.
      int rows = raw.peek(size + 2).size();
      if (rows == size || (rows == size + 1 && counting)) {
        return rows > size;
      }
    }
    Contrast contrast = contrast();
    int distinct = new HashSet<>(ids).size();
    boolean varied = distinct > 1 && 4 * distinct >= 3 * ids.size();
    int known = nodes.isNamed() && varied ? known(nodes) : 0;
    if (known == ids.size() && (contrast.fractional() || contrast.apart())) {
      return true;
    }
    boolean many = varied && ids.size() >= CONVINCING;
    if (contrast.padded()
        || (known == ids.size() && distinct == known)
        || (contrast.fractional() && 4 * known >= 3 * ids.size())
        || (contrast.apart() && varied)
        || (counting && varied && (contrast.fractional() || ids.get(0).equals("0")))
        || ((counting || contrast.fractional()) && contrast.outside() && many)) {
      raw.origin()
          .note(
              "took " + first.place() + " for a header",
              Hint.of("{} reads it as a signal", Remedy.NO_HEADER));
      return true;
    }
    if (many && (counting || contrast.fractional())) {
      throw raw.origin()
          .at(first.place())
          .refusal(
              "these may be node ids or readings",
              Hint.of("say {} or {}", Remedy.HEADER, Remedy.NO_HEADER));
    }
    if (varied) {
      raw.origin()
          .note(
              "took " + first.place() + " for a signal",
              Hint.of("{} reads it as node ids", Remedy.HEADER));
    }
    return false;
  }

  /** Whether a cell heads a column of labels: a known name, or a word above dates. */
  private boolean headsLabels() {
    Row last = raw.sample().get(raw.sample().size() - 1);
    for (int column = 0; column < raw.width(); column++) {
      if (first.isText(column)
          && !Stamp.isDate(first.text(column))
          && (Headers.isLabelName(first.text(column))
              || Headers.namesNode(first.text(column))
              || Stamp.isDate(last.text(column)))) {
        return true;
      }
    }
    // pandas leaves the corner above its index empty.
    return first.isBlank(0)
        && !body.isEmpty()
        && (last.isText(0) || (last.isWhole(0) && ids.size() > 1 && Ids.countFrom(0, ids)));
  }

  private boolean couldBeIds() {
    for (int column = 0; column < raw.width(); column++) {
      if (first.isNumber(column)
          ? !first.isWhole(column) || first.number(column) < 0
          : Stamp.isDate(first.text(column))) {
        return false;
      }
    }
    return true;
  }

  private int known(Nodes nodes) {
    Ids all = new Ids(nodes.allIds());
    int known = 0;
    for (String id : ids) {
      known += all.find(id) < 0 ? 0 : 1;
    }
    return known;
  }

  /**
   * How a first row of whole numbers differs from the rows below.
   *
   * @param padded it has leading zeros, and they have none
   * @param fractional it is written without a decimal mark, and most readings are fractions
   * @param outside most of its numbers lie outside the readings' range
   * @param apart all its numbers lie far above the readings
   */
  private record Contrast(boolean padded, boolean fractional, boolean outside, boolean apart) {}

  private Contrast contrast() {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    int balance = 0;
    for (Row row : body) {
      for (int column : columns) {
        if (row.isNumber(column)) {
          low = Math.min(low, row.number(column));
          high = Math.max(high, row.number(column));
          balance += row.isWhole(column) ? -1 : 1;
        }
      }
    }
    boolean bare = true;
    boolean apart = low <= high;
    int outside = 0;
    for (int column : columns) {
      double id = first.number(column);
      bare &= first.text(column).equals(first.id(column));
      apart &= id > 10 * Math.max(10, high);
      outside += id < low || id > high ? 1 : 0;
    }
    boolean padded = isPadded(first) && !isPadded(body.get(0));
    return new Contrast(padded, bare && balance > 0, 2 * outside > columns.size(), apart);
  }

  private boolean isPadded(Row row) {
    for (int column : columns) {
      String text = row.text(column);
      if (text.length() > 1 && text.charAt(0) == '0' && Character.isDigit(text.charAt(1))) {
        return true;
      }
    }
    return false;
  }
}
