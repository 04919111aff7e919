package org.gfrft.io.format;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Optional;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/** The rows of a CSV file, through FastCSV. */
final class SeparatedRows implements Rows {
  private final Origin origin;
  private final Handler handler;
  private final Iterator<Row> records;
  private boolean pastHeader;

  /** Takes some text. Of a feed, only the first record may span lines. */
  SeparatedRows(Reader text, char separator, Row.Builder cells, boolean isFeed, Origin origin) {
    this.origin = origin;
    this.handler = new Handler(cells);
    Reader lines =
        isFeed ? new SingleLines(text, line -> !pastHeader || isRecord(line, separator)) : text;
    this.records = parser(separator).build(handler, lines).iterator();
  }

  private static CsvReader.CsvReaderBuilder parser(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(false);
  }

  private static boolean isRecord(String line, char separator) {
    try {
      return parser(separator).ofCsvRecord(line).iterator().hasNext();
    } catch (CsvParseException e) {
      return false;
    }
  }

  @Override
  public Optional<Row> next() {
    try {
      Optional<Row> row = records.hasNext() ? Optional.of(records.next()) : Optional.empty();
      pastHeader |= row.filter(one -> !one.isComment()).isPresent();
      return row;
    } catch (UncheckedIOException e) {
      throw origin.unreadable(e);
    } catch (CsvParseException e) {
      if (e.getCause() instanceof OutOfMemoryError) {
        throw MemoryGuard.exhausted(origin.name());
      }
      throw origin.refusal(
          "line " + handler.line,
          "a quotation mark is unclosed or misplaced, or a cell is too long");
    }
  }

  private static final class Handler extends CsvCallbackHandler<Row> {
    private final Row.Builder cells;
    private long line = 1;
    private boolean empty;
    private String marked = "";

    Handler(Row.Builder cells) {
      this.cells = cells;
    }

    @Override
    protected void beginRecord(long startingLine) {
      line = startingLine;
      empty = false;
      marked = "";
    }

    @Override
    protected void addField(char[] chars, int offset, int length, boolean quoted) {
      int start = offset;
      int end = offset + length;
      while (!quoted && start < end && chars[start] == ' ') {
        start++;
      }
      if (!quoted && start < end && chars[start] < '0' && chars[start] != '-') {
        addUnusual(new String(chars, start, end - start).strip());
      } else if (!quoted && cells.width() == 0 && start < end && chars[start] == '`') {
        addUnusual(new String(chars, start, end - start));
      } else {
        cells.add(chars, start, end);
      }
    }

    /** A cell that may open a comment, or be quoted behind a space. */
    private void addUnusual(String cell) {
      int mark = TextFormat.commentMark(cell);
      if (mark > 0 && cells.width() == 0) {
        marked = cell;
        cells.add(cell.substring(mark));
        return;
      }
      if (mark > 0 && cells.width() == 1 && !marked.isEmpty()) {
        // "#1,#2" names two nodes; it is no comment.
        cells.build(line);
        cells.add(marked);
        marked = "";
      }
      boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
      cells.add(quoted ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell);
    }

    @Override
    protected void setComment(char[] chars, int offset, int length) {
      throw new AssertionError("FastCSV is not asked to find comments");
    }

    @Override
    protected void setEmpty() {
      empty = true;
    }

    @Override
    protected RecordType getRecordType() {
      return empty ? RecordType.EMPTY : RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return cells.width();
    }

    @Override
    protected Row buildRecord() {
      return cells.build(line, TextFormat.markOf(marked));
    }
  }
}
