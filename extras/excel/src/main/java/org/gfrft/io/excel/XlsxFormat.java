package org.gfrft.io.excel;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.gfrft.io.format.DecimalGuess;
import org.gfrft.io.format.Decoding;
import org.gfrft.io.format.TextSettings;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;

/** The rows of an Excel worksheet, through fastexcel. */
final class XlsxFormat implements Rows {
  private static final int HEAD_ROWS = 100;

  private final Origin origin;
  private final SheetDates dates;
  private final Supplier<Rows> rows;
  private final Row.Builder cells;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rest;
  private final Deque<org.dhatim.fastexcel.reader.Row> head = new ArrayDeque<>();
  // For each row, the merged ranges that begin there, and for each column the one that is open.
  private final Map<Integer, List<CellRangeAddress>> merges;
  private final Map<Integer, Merged> open = new HashMap<>();
  // A worksheet stores no empty cells, so its first rows tell where the table begins and ends.
  private int left = Integer.MAX_VALUE;
  private int right;
  private boolean hasNumbers;
  private int lastRow;

  /** A cell that spans the rows down to the given one. */
  private record Merged(Cell cell, int lastRow) {}

  private XlsxFormat(
      Sheet sheet,
      SheetDates dates,
      List<CellRangeAddress> merged,
      Origin origin,
      TextSettings settings)
      throws IOException {
    this.dates = dates;
    this.merges = merged.stream().collect(Collectors.groupingBy(range -> range.getFirstRow() + 1));
    this.origin = origin;

    this.rest = sheet.openStream().iterator();
    while (head.size() < HEAD_ROWS && rest.hasNext()) {
      head.add(rest.next());
      for (Cell cell : head.getLast()) {
        if (cell != null && cell.getType() != CellType.EMPTY) {
          left = Math.min(left, cell.getColumnIndex());
          right = Math.max(right, cell.getColumnIndex() + 1);
          hasNumbers |=
              cell.getType() != CellType.STRING
                  || !Double.isNaN(Numerals.EITHER.parse(cell.getText()));
        }
      }
    }
    left = Math.min(left, right);
    this.cells = new Row.Builder("row", Numerals.PLAIN);
    // Numbers that were stored as text are spelled as in a text file.
    this.rows = () -> DecimalGuess.of(this, cells, '\t', settings, origin);
  }

  static List<Variable> variables(Source source, TextSettings settings) throws IOException {
    SheetMarkup markup = new SheetMarkup(source.file());
    ReadableWorkbook book =
        new ReadableWorkbook(markup.readable(source).toFile(), new ReadingOptions(true, true));
    source.closeWith(book);
    Map<String, XlsxFormat> sheets = new LinkedHashMap<>();
    for (Sheet sheet : book.getSheets().toList()) {
      sheets.put(
          sheet.getName(),
          new XlsxFormat(
              sheet,
              new SheetDates(book.isDate1904()),
              markup.merges(sheet.getId()),
              source.origin().variable(sheet.getName()),
              settings));
    }
    boolean anyNumbers = sheets.values().stream().anyMatch(sheet -> sheet.hasNumbers);
    List<Variable> variables = new ArrayList<>();
    sheets.forEach(
        (name, sheet) ->
            variables.add(
                sheet.right == 0 || (anyNumbers && !sheet.hasNumbers)
                    ? new Variable.Other(name, "no numbers")
                    : new Variable.Sheet(name, sheet.rows)));
    return variables;
  }

  @Override
  public Optional<Row> next() {
    return Decoding.of(origin, this::nextRow);
  }

  /** Empty rows are not stored, but those above a row with cells are part of the table. */
  private Optional<Row> nextRow() {
    if (head.isEmpty() && rest.hasNext()) {
      head.add(rest.next());
    }
    if (head.isEmpty()) {
      return Optional.empty();
    }
    org.dhatim.fastexcel.reader.Row row = head.getFirst();
    if (lastRow + 1 < row.getRowNum() && row.getFirstNonEmptyCell().isPresent()) {
      return Optional.of(finish(lastRow + 1));
    }
    return Optional.of(convert(head.remove()));
  }

  private Row convert(org.dhatim.fastexcel.reader.Row row) {
    for (CellRangeAddress range : merges.getOrDefault(row.getRowNum(), List.of())) {
      int column = range.getFirstColumn();
      if (row.hasCell(column) && range.getLastColumn() == column) {
        open.put(column, new Merged(row.getCell(column), range.getLastRow() + 1));
      }
    }
    for (int column = 0; column < Math.max(right, row.getCellCount()); column++) {
      Merged above = open.get(column);
      Cell cell =
          above != null && row.getRowNum() <= above.lastRow()
              ? above.cell()
              : row.hasCell(column) ? row.getCell(column) : null;
      boolean empty = cell == null || cell.getType() == CellType.EMPTY;
      if (column < left && !empty) {
        throw origin.refusal(
            "row " + row.getRowNum(), "ragged row: a cell stands left of the table");
      } else if (cell != null && !empty) {
        while (cells.width() < column - left) {
          cells.add(Double.NaN);
        }
        add(cell);
      }
    }
    return finish(row.getRowNum());
  }

  private Row finish(int number) {
    lastRow = number;
    while (cells.width() < right - left) {
      cells.add(Double.NaN);
    }
    return cells.build(number);
  }

  private void add(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      dates
          .label(number, cell.getDataFormatString())
          .ifPresentOrElse(
              cells::add, () -> cells.add(Numerals.PLAIN.parse(cell.getRawValue().strip())));
    } else if (value instanceof Boolean truth) {
      cells.add(truth ? 1 : 0);
    } else if (value == null && cell.getFormula() != null && cell.getRawValue() == null) {
      cells.add("=" + cell.getFormula()); // Never calculated: it must not pass for a gap.
    } else {
      cells.add(value == null ? Objects.toString(cell.getRawValue(), "") : value.toString());
    }
  }
}
