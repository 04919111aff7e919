package org.gfrft.io.graph;

import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.io.GraphReading.Form;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Row;
import org.gfrft.io.sniff.RawTable;

/** Tells a matrix from a list of links. Only tables of two or three columns can be either. */
final class FormGuess {
  private FormGuess() {}

  static Form of(RawTable raw) {
    if (raw.header().filter(LinkEnds::isHeader).isPresent()) {
      return Form.LIST;
    }
    if (raw.width() < 8
        && raw.header().filter(CoordinateColumns::isHeader).isPresent()
        && raw.sample().size() > raw.width()) {
      throw raw.origin()
          .refusal("these are coordinates", Hint.of("give them with {}", Remedy.COORDINATES));
    }
    if (raw.width() < 2) {
      throw raw.origin()
          .refusal("it has one column, and so is neither a matrix nor a list of links");
    }
    return isMatrix(raw) ? Form.MATRIX : Form.LIST;
  }

  private static boolean isMatrix(RawTable raw) {
    int width = raw.width();
    List<Row> rows = raw.sample();
    if (width > 3) {
      // Beside a column of ids, a matrix has a row fewer than it has columns.
      boolean headed = raw.header().isPresent();
      boolean labelled = headed && (raw.name(0).isEmpty() || LinkEnds.namesLinks(raw.name(0)));
      int mostRows = labelled ? width - 1 : headed ? width : width + 1;
      boolean indexed = rows.size() > mostRows && LinkEnds.followAnIndex(raw);
      return !indexed && !(raw.isText(0) && raw.isText(1));
    }
    if (rows.isEmpty() || rows.size() > width + 1 || raw.isText(1)) {
      return false;
    }
    Row top = raw.header().orElse(rows.get(0));
    if (width == 3 && rows.size() == (raw.header().isPresent() ? 2 : 3)) {
      List<String> beside =
          List.of(rows.get(rows.size() - 2).id(0), rows.get(rows.size() - 1).id(0));
      if (!top.isNumber(0) && top.ids(1, 3).equals(beside)) {
        return true;
      }
    }
    if (rows.size() < width || raw.isText(0)) {
      return false;
    }
    List<Row> square = rows.subList(rows.size() - width, rows.size());
    boolean list = isTidyList(rows);
    boolean diagonal = hasPlainDiagonal(square);
    boolean symmetric = isSymmetric(square);
    if (rows.size() > width) {
      return raw.header().isEmpty() && diagonal && symmetric && !list;
    }
    if (!hasWholeEnds(rows) || (diagonal && symmetric) || (!list && (diagonal || symmetric))) {
      return true;
    }
    if (list && !diagonal) {
      raw.origin()
          .note(
              "read as a list of links",
              Hint.of("{} matrix reads it as a matrix", Remedy.GRAPH_FORM));
      return false;
    }
    throw raw.origin()
        .refusal(
            "this may be a matrix or a list of links",
            Hint.of("say {} matrix or list", Remedy.GRAPH_FORM));
  }

  private static boolean hasWholeEnds(List<Row> rows) {
    return rows.stream().allMatch(row -> row.isWhole(0) && row.isWhole(1));
  }

  /** Whether the rows, as links, have no self-loop, repeat or zero weight. */
  private static boolean isTidyList(List<Row> rows) {
    return hasWholeEnds(rows)
        && rows.stream().noneMatch(row -> row.number(0) == row.number(1) || row.number(2) == 0)
        && rows.stream().map(row -> row.ids(0, 2)).distinct().count() == rows.size();
  }

  private static boolean hasPlainDiagonal(List<Row> rows) {
    double first = rows.get(0).number(0);
    return (first == 0 || first == 1)
        && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).number(i) == first);
  }

  private static boolean isSymmetric(List<Row> rows) {
    int size = rows.size();
    return IntStream.range(0, size * size)
        .allMatch(k -> rows.get(k / size).number(k % size) == rows.get(k % size).number(k / size));
  }
}
