package org.gfrft.io.format;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;
import org.jspecify.annotations.Nullable;

/** The rows of an Excel worksheet, through fastexcel. */
final class XlsxFormat implements Rows {
  private static final int HEAD_ROWS = 100;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  private final Origin origin;
  private final LocalDateTime epoch;
  private final Row.Builder cells;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rest;
  private final Deque<org.dhatim.fastexcel.reader.Row> head = new ArrayDeque<>();
  private final Map<String, Boolean> showsDate = new HashMap<>();
  // A worksheet stores no empty cells, so its first rows tell where the table begins and ends.
  private int left = Integer.MAX_VALUE;
  private int right;
  private boolean hasNumbers;

  private XlsxFormat(Sheet sheet, boolean from1904, Origin origin, TextSettings settings)
      throws IOException {
    this.epoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    this.origin = origin;
    List<String> texts = new ArrayList<>();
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
          if (cell.getType() == CellType.STRING) {
            texts.add(cell.getText());
          }
        }
      }
    }
    left = Math.min(left, right);
    // Numbers that were stored as text are spelled as in a text file.
    Numerals numerals = settings.numerals().orElseGet(() -> Dialect.numerals(texts, '\t', origin));
    this.cells = new Row.Builder("row", numerals);
  }

  static List<Variable> variables(Source source, TextSettings settings) {
    return Decoding.of(
        source.origin(),
        () -> {
          ReadableWorkbook book =
              new ReadableWorkbook(source.file().toFile(), new ReadingOptions(true, true));
          source.closeWith(book);
          Map<String, XlsxFormat> sheets = new LinkedHashMap<>();
          for (Sheet sheet : book.getSheets().toList()) {
            sheets.put(
                sheet.getName(),
                new XlsxFormat(
                    sheet, book.isDate1904(), source.origin().variable(sheet.getName()), settings));
          }
          boolean anyNumbers = sheets.values().stream().anyMatch(sheet -> sheet.hasNumbers);
          List<Variable> variables = new ArrayList<>();
          sheets.forEach(
              (name, sheet) ->
                  variables.add(
                      sheet.right == 0 || (anyNumbers && !sheet.hasNumbers)
                          ? new Variable.Other(name, "no numbers")
                          : new Variable.Sheet(name, () -> sheet)));
          return variables;
        });
  }

  @Override
  public Optional<Row> next() {
    return Decoding.of(
        origin,
        () ->
            head.isEmpty() && !rest.hasNext()
                ? Optional.empty()
                : Optional.of(convert(head.isEmpty() ? rest.next() : head.remove())));
  }

  private Row convert(org.dhatim.fastexcel.reader.Row row) {
    for (int column = 0; column < Math.max(right, row.getCellCount()); column++) {
      Cell cell = row.hasCell(column) ? row.getCell(column) : null;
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
    while (cells.width() < right - left) {
      cells.add(Double.NaN);
    }
    return cells.build(row.getRowNum(), false);
  }

  private void add(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal serial && isDate(cell.getDataFormatString())) {
      cells.add(date(serial.doubleValue()));
    } else if (value instanceof BigDecimal) {
      cells.add(Numerals.PLAIN.parse(cell.getRawValue().strip()));
    } else if (value instanceof Boolean truth) {
      cells.add(truth ? 1 : 0);
    } else if (value == null && cell.getFormula() != null && cell.getRawValue() == null) {
      cells.add("=" + cell.getFormula()); // Never calculated: it must not pass for a gap.
    } else {
      cells.add(value == null ? Objects.toString(cell.getRawValue(), "") : value.toString());
    }
  }

  private boolean isDate(@Nullable String format) {
    return format != null
        && showsDate.computeIfAbsent(
            format,
            code ->
                code.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "")
                    .matches("(?i)(?!general).*[dmyhs].*"));
  }

  private String date(double serial) {
    LocalDateTime time = epoch.plusSeconds(Math.round(serial * 86_400));
    return TIME.format(time).substring(serial < 1 ? "0000-00-00 ".length() : 0);
  }
}
