package org.gfrft.app.io.graph;

import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.app.io.shape.Grid;
import org.gfrft.app.io.shape.Row;

/** Tells a matrix from a list of links. Only tables of two or three columns can be either. */
final class FormGuess {
  private FormGuess() {}

  static GraphSettings.Form of(Grid grid) {
    if (grid.header().filter(LinkList::isHeader).isPresent()) {
      return GraphSettings.Form.LIST;
    }
    if (grid.width() < 8
        && grid.header().filter(CoordinateColumns::isHeader).isPresent()
        && grid.sample().size() > grid.width()) {
      throw grid.origin().refusal("these are coordinates; give them with --coords");
    }
    if (grid.width() < 2) {
      throw grid.origin()
          .refusal("it has one column, and so is neither a matrix nor a list of links");
    }
    return isMatrix(grid) ? GraphSettings.Form.MATRIX : GraphSettings.Form.LIST;
  }

  private static boolean isMatrix(Grid grid) {
    int width = grid.width();
    List<Row> rows = grid.sample();
    if (width > 3) {
      boolean indexed =
          width == 4 && grid.header().isPresent() && grid.name(0).isEmpty() && rows.size() > 4;
      return !indexed && !(grid.isText(0) && grid.isText(1));
    }
    if (rows.isEmpty() || rows.size() > width + 1 || grid.isText(1)) {
      return false;
    }
    Row top = grid.header().orElse(rows.get(0));
    if (width == 3 && rows.size() == (grid.header().isPresent() ? 2 : 3)) {
      List<String> beside =
          List.of(rows.get(rows.size() - 2).id(0), rows.get(rows.size() - 1).id(0));
      if (!top.isNumber(0) && top.ids(1, 3).equals(beside)) {
        return true;
      }
    }
    if (rows.size() < width || grid.isText(0)) {
      return false;
    }
    List<Row> square = rows.subList(rows.size() - width, rows.size());
    boolean list = isTidyList(rows);
    boolean diagonal = hasPlainDiagonal(square);
    boolean symmetric = isSymmetric(square);
    if (rows.size() > width) {
      return grid.header().isEmpty() && diagonal && symmetric && !list;
    }
    if (!hasWholeEnds(rows) || (diagonal && symmetric) || (!list && (diagonal || symmetric))) {
      return true;
    }
    if (list && !diagonal) {
      grid.origin().note("read as a list of links; --graph-form matrix reads it as a matrix");
      return false;
    }
    throw grid.origin()
        .refusal("this may be a matrix or a list of links; say --graph-form matrix or list");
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
