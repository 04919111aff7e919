package org.gfrft.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.format.TextSettings;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.sniff.TableSettings;
import org.gfrft.io.source.Given;

/**
 * What the caller knows about the files of a {@link DataReader}. What is not set is found from each
 * file, with a {@link Note} where that is a guess.
 *
 * @since 1.1
 */
public final class ReaderSettings {
  private InputStream standardInput = System.in;
  private Consumer<Note> listener = note -> {};
  private Optional<Charset> encoding = Optional.empty();
  private Optional<Character> separator = Optional.empty();
  private Optional<Numerals> numerals = Optional.empty();
  private Optional<Boolean> header = Optional.empty();
  private Optional<Integer> labels = Optional.empty();
  private boolean transpose;
  private boolean byPosition;
  private List<String> missing = List.of();
  private Optional<DateOrder> dateOrder = Optional.empty();
  private Optional<String> ids = Optional.empty();
  private Optional<String> value = Optional.empty();
  private Optional<String> sensors = Optional.empty();
  private final List<String> idColumns = new ArrayList<>();
  private Optional<String> timeColumn = Optional.empty();
  private final Map<String, List<String>> where = new LinkedHashMap<>();

  /**
   * What stands between a number's whole part and its fraction.
   *
   * @since 1.1
   */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /**
   * The order of day, month and year in dates such as 01/02/2024.
   *
   * @since 1.1
   */
  public enum DateOrder {
    DMY,
    MDY,
    /** The year first, for dates such as 24-01-31. */
    YMD
  }

  ReaderSettings() {}

  /** Sets the stream that the file name "-" stands for. It is not closed. */
  public ReaderSettings standardInput(InputStream stream) {
    this.standardInput = stream;
    return this;
  }

  /** Passes each note on as it is made. */
  public ReaderSettings onNote(Consumer<Note> listener) {
    this.listener = listener;
    return this;
  }

  /** Sets the code page of text files. */
  public ReaderSettings encoding(Charset encoding) {
    this.encoding = Optional.of(encoding);
    return this;
  }

  /** Sets what stands between cells. A space means any run of spaces and tabs. */
  public ReaderSettings separator(char separator) {
    if ("\"#\r\n".indexOf(separator) >= 0) {
      throw new BadInputException("a quotation mark, # or line break cannot separate cells");
    }
    this.separator = Optional.of(separator);
    return this;
  }

  /** Sets the decimal mark of text files. */
  public ReaderSettings decimalMark(DecimalMark mark) {
    this.numerals = Optional.of(mark == DecimalMark.POINT ? Numerals.POINT : Numerals.COMMA);
    return this;
  }

  /** Says whether a table's first row of numbers holds node ids, or else a signal. */
  public ReaderSettings header(boolean ids) {
    this.header = Optional.of(ids);
    return this;
  }

  /** Says how many columns of labels a table begins with. */
  public ReaderSettings labels(int columns) {
    if (columns < 0) {
      throw new BadInputException("labels take a count of columns, not " + columns);
    }
    this.labels = Optional.of(columns);
    return this;
  }

  /** Says that a table has one row for each node. */
  public ReaderSettings transpose(boolean transpose) {
    this.transpose = transpose;
    return this;
  }

  /** Matches columns and positions to nodes in order, not by id. */
  public ReaderSettings byPosition(boolean byPosition) {
    this.byPosition = byPosition;
    return this;
  }

  /** Sets the numbers or words that mark a gap, besides an empty cell, NA, NaN and null. */
  public ReaderSettings missing(String... markers) {
    this.missing = List.of(markers);
    return this;
  }

  /** Sets the order of day and month in dates. */
  public ReaderSettings dateOrder(DateOrder order) {
    this.dateOrder = Optional.of(order);
    return this;
  }

  /**
   * Names the columns of tables that have no ids of their own.
   *
   * @param file lists the ids in the columns' order: a list, or any file with ids
   */
  public ReaderSettings ids(String file) {
    this.ids = Optional.of(file);
    return this;
  }

  /**
   * Chooses the readings where a table has several kinds.
   *
   * @param column a long table's column, by name or by number from 1; or a name in a wide table's
   *     second header row
   */
  public ReaderSettings value(String column) {
    this.value = Optional.of(column);
    return this;
  }

  /**
   * Keeps only a table's rows with the given cell, such as those of one pollutant. Cells given for
   * the same column are alternatives.
   *
   * @param column its name, or its number from 1
   */
  public ReaderSettings where(String column, String cell) {
    where.merge(column, List.of(cell), (a, b) -> Stream.concat(a.stream(), b.stream()).toList());
    return this;
  }

  /**
   * Names the columns of a table that hold readings. The others are labels.
   *
   * @param columns names, numbers from 1 and ranges of either, as in {@code hall,5..9,12..}
   * @since 1.2
   */
  public ReaderSettings sensors(String columns) {
    this.sensors = Optional.of(columns);
    return this;
  }

  /**
   * Names the column that says which node a row is about: in a long table, in one with a row for
   * each node, and among coordinates. Further calls give alternatives, of which each file takes the
   * first that it has.
   *
   * @param columns as for {@link #sensors}; the cells of several make up one id
   * @since 1.2
   */
  public ReaderSettings idColumn(String columns) {
    idColumns.add(columns);
    return this;
  }

  /**
   * Names the column of a table's time.
   *
   * @param columns as for {@link #sensors}: one, a date and a clock, or the parts of a date from
   *     the year down; or {@code none}
   * @since 1.2
   */
  public ReaderSettings timeColumn(String columns) {
    this.timeColumn = Optional.of(columns);
    return this;
  }

  /** Returns a reader with these settings. */
  public DataReader open() {
    GivenSettings given = new GivenSettings();
    Given<Boolean> said = given.of(header.orElse(true) ? Remedy.HEADER : Remedy.NO_HEADER, header);
    return new DataReader(
        standardInput,
        listener,
        given,
        new TextSettings(
            given.of(Remedy.ENCODING, encoding),
            given.of(Remedy.SEPARATOR, separator),
            given.of(Remedy.DECIMAL_MARK, numerals),
            false),
        new TableSettings(
            said,
            given.of(Remedy.LABELS, labels),
            given.of(Remedy.TRANSPOSE, Optional.of(transpose).filter(on -> on)),
            given.of(Remedy.BY_POSITION, Optional.of(byPosition).filter(on -> on)),
            given.of(Remedy.MISSING, Optional.of(missing).filter(some -> !some.isEmpty())),
            given.of(Remedy.DATE_ORDER, dateOrder),
            given.of(Remedy.IDS, ids),
            given.of(Remedy.VALUE, value),
            given.of(Remedy.WHERE, Optional.of(Map.copyOf(where)).filter(some -> !some.isEmpty())),
            given.of(Remedy.SENSORS, sensors),
            given.of(
                Remedy.ID_COLUMN,
                Optional.of(List.copyOf(idColumns)).filter(some -> !some.isEmpty())),
            given.of(Remedy.TIME_COLUMN, timeColumn)));
  }
}
