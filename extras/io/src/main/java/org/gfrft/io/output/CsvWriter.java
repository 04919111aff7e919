package org.gfrft.io.output;

import java.util.List;
import org.gfrft.io.shape.Formulas;
import org.gfrft.io.shape.Numerals;

/**
 * Writes CSV cell by cell: {@code csv.text("g1").number(0.5).endRow()}. Numbers keep every digit in
 * any locale, and text stays text in a spreadsheet.
 */
public final class CsvWriter {
  private final Output output;
  private final char separator;
  private final StringBuilder row = new StringBuilder();
  private int cells;

  /** Writes commas between cells, or tabs if the output's name ends in .tsv. */
  public CsvWriter(Output output) {
    this.output = output;
    this.separator = output.hasSuffix(".tsv") ? '\t' : ',';
  }

  /** Adds text, with an apostrophe in front if it begins like a formula. */
  public CsvWriter text(String text) {
    String safe = Formulas.disarm(text);
    boolean quoted = !safe.isEmpty() && "#%/`".indexOf(safe.charAt(0)) >= 0;
    for (int i = 0; i < safe.length() && !quoted; i++) {
      quoted = "\",;|\t\r\n".indexOf(safe.charAt(i)) >= 0;
    }
    return cell(quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
  }

  /** Adds a cell of text for each string. */
  public CsvWriter texts(List<String> texts) {
    for (String text : texts) {
      text(text);
    }
    return this;
  }

  /** Adds the shortest text that reads back as the number; NaN is an empty cell. */
  public CsvWriter number(double value) {
    return cell(spelled(value));
  }

  private static String spelled(double value) {
    return Double.isNaN(value) ? "" : Numerals.format(value);
  }

  /** Returns numbers as a run of cells for {@link #cell}. Any thread may call it. */
  String spelled(double[] values) {
    StringBuilder run = new StringBuilder(20 * values.length);
    for (int i = 0; i < values.length; i++) {
      (i == 0 ? run : run.append(separator)).append(spelled(values[i]));
    }
    return run.toString();
  }

  /** Ends the row and passes it to the output. */
  public void endRow() {
    output.print(row.append('\n').toString());
    row.setLength(0);
    cells = 0;
  }

  CsvWriter cell(String text) {
    if (cells++ > 0) {
      row.append(separator);
    }
    row.append(text);
    return this;
  }
}
