package org.gfrft.io.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gfrft.api.BadInputException;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Entries;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.sniff.RawTable;
import org.gfrft.io.sniff.Role;
import org.gfrft.io.sniff.Verdict;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/** Reads a square matrix from rows of cells, with ids above it, beside it, both or neither. */
final class MatrixTable {
  private final RawTable raw;
  private final Quantity quantity;
  private final Entries entries = new Entries(Entries.Kind.MATRIX);
  // The first row and column may be ids, which only the number of rows will tell.
  private final List<Row> firstCells = new ArrayList<>();
  private int blanks;

  private MatrixTable(RawTable raw, Quantity quantity) {
    this.raw = raw;
    this.quantity = quantity;
  }

  static RawGraph read(RawTable raw, Quantity quantity) {
    MemoryGuard.requireGraph(raw.origin().name(), raw.width() - (raw.isText(0) ? 1L : 0));
    boolean headed =
        raw.header().isEmpty() && raw.sample().size() > 1 && hasCorner(raw.sample().get(0));
    return new MatrixTable(
            headed
                ? raw.underFirstRow(Verdict.obvious(Role.HEADER, "it has ids beside a corner"))
                : raw,
            quantity)
        .read();
  }

  private static boolean hasCorner(Row first) {
    return !first.isNumber(0) && areIds(first, 1, first.width());
  }

  private static boolean areIds(Row row, int from, int to) {
    Set<String> seen = new HashSet<>();
    for (int column = from; column < to; column++) {
      if (!row.isBlank(column) && (!row.isWhole(column) || !seen.add(row.id(column)))) {
        return false;
      }
    }
    return seen.size() > 1;
  }

  private RawGraph read() {
    Origin origin = raw.origin();
    int width = raw.width();
    Rows data = raw.read();
    Row top = data.next().orElseThrow(() -> origin.refusal("there are no rows of data"));
    int rows = 1;
    firstCells.add(top.first());
    for (Optional<Row> row = data.next(); row.isPresent(); row = data.next(), rows++) {
      if (rows > width) {
        throw notSquare("more than " + width + " rows");
      }
      firstCells.add(row.get().first());
      add(row.get(), rows, 1);
    }
    boolean idsAbove = raw.header().isEmpty() && rows == width + 1 && areIds(top, 0, width);
    boolean idsBeside = rows == width - 1 && areIdsBeside();
    if (rows != width && !idsAbove && !idsBeside) {
      throw notSquare(Origin.count(rows, "row"));
    }
    if (!idsAbove) {
      add(top, 0, 1);
    }
    for (int row = idsAbove ? 1 : 0; row < rows && !idsBeside; row++) {
      add(firstCells.get(row), row, 0);
    }
    if (blanks > 0) {
      origin.note("read " + Origin.count(blanks, "empty cell") + " as no link");
    }
    if (idsAbove) {
      origin.note("took " + top.place() + " for node ids");
    }
    Optional<Row> header = idsAbove ? Optional.of(top) : raw.header();
    int skipped = idsBeside ? 1 : 0;
    List<String> above = header.isPresent() ? header.get().ids(skipped, width) : List.of();
    List<String> beside =
        idsBeside ? firstCells.stream().map(row -> row.id(0)).toList() : List.of();
    if (header.isPresent()) {
      Ids.requireDistinct(above, origin, header.get().place());
    }
    Ids.requireDistinct(beside, origin, "column 1");
    return arrange(above, beside, width - skipped, idsAbove ? 1 : 0);
  }

  private boolean areIdsBeside() {
    if (raw.isText(0) || (raw.header().isPresent() && raw.name(0).isEmpty())) {
      return true;
    }
    return firstCells.stream().allMatch(row -> row.isWhole(0))
        && firstCells.stream().map(row -> row.id(0)).distinct().count() == firstCells.size();
  }

  private void add(Row cells, int row, int from) {
    int to = Math.min(raw.width(), cells.width());
    for (int column = from; column < to; column++) {
      double value = cells.number(column);
      if (value == 0 && quantity == Quantity.WEIGHT) {
        continue;
      }
      if (cells.isBlank(column)) {
        blanks++;
      } else if (cells.isText(column) || !quantity.isAbsent(value)) {
        entries.add(row, column, quantity.read(cells, column, raw.origin()));
      }
    }
  }

  private RawGraph arrange(List<String> above, List<String> beside, int size, int idRows) {
    int[] rowPlaces = new int[size + idRows];
    int[] columnPlaces = new int[raw.width()];
    Arrays.setAll(rowPlaces, row -> row - idRows);
    Arrays.setAll(columnPlaces, column -> column - (raw.width() - size));
    boolean index = Ids.countFromZeroOrOne(beside);
    if (!above.isEmpty() && !beside.isEmpty() && !above.equals(beside)) {
      Ids rows = new Ids(beside);
      int[] places = above.stream().mapToInt(rows::find).toArray();
      if (Arrays.stream(places).filter(place -> place >= 0).distinct().count() == size) {
        System.arraycopy(places, 0, columnPlaces, 1, size);
        index = false;
      } else if (!index && !Ids.countFrom(0, above)) {
        throw raw.origin()
            .refusal(
                "the ids of the rows and columns do not match: no row is called "
                    + Origin.list(above.stream().filter(id -> rows.find(id) < 0).toList()));
      }
    }
    entries.renumber(rowPlaces, columnPlaces);
    List<String> ids = above.isEmpty() || !index ? beside : above;
    // 0, 1, 2, … is what pandas writes where there are no ids.
    return new RawGraph(
        raw.origin(), Ids.countFrom(0, ids) ? Nodes.unnamed(size) : Nodes.named(ids), entries);
  }

  private BadInputException notSquare(String rows) {
    return raw.origin()
        .refusal(
            "a matrix must be square, but this has "
                + rows
                + " of "
                + raw.width()
                + " cells: it is truncated, or else a list of links",
            Hint.of("for a list say {} list", Remedy.GRAPH_FORM));
  }
}
