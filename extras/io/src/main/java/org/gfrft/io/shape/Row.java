package org.gfrft.io.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfrft.io.BadFileException;
import org.gfrft.io.source.Origin;

/** One row of cells. A cell is a number, a gap or text, and keeps the way it was written. */
public final class Row {
  private static final Set<String> GAPS =
      Set.of("na", "n/a", "nan", "-nan", "null", "none", "<na>", "#n/a", "#na", "\\n", "-", "?");

  private final Style style;
  private final long number;
  private final String mark;
  private final double[] values;
  // One array for all the text, because a String for each cell would halve the reading speed.
  private final char[] text;
  private final int[] ends;

  private final Map<Integer, StoredTime> times;

  /**
   * What the rows of a sheet share.
   *
   * @param unit what messages call a row, such as "line"
   * @param markers the user's own words for a gap, in lower case
   */
  private record Style(String unit, Numerals numerals, Set<String> markers) {
    static final Style ARRAY = new Style("row", Numerals.PLAIN, Set.of());
  }

  private Row(
      Style style,
      long number,
      String mark,
      double[] values,
      char[] text,
      int[] ends,
      Map<Integer, StoredTime> times) {
    this.style = style;
    this.number = number;
    this.mark = mark;
    this.values = values;
    this.text = text;
    this.ends = ends;
    this.times = times;
  }

  /** Returns a row of an array: labels, which stay text, and then numbers. */
  public static Row ofArray(int index, List<Label> labels, double[] values) {
    double[] cells = labels.isEmpty() ? values : new double[labels.size() + values.length];
    System.arraycopy(values, 0, cells, labels.size(), values.length);
    StringBuilder text = new StringBuilder();
    int[] ends = new int[labels.size()];
    Map<Integer, StoredTime> times = new HashMap<>();
    for (int i = 0; i < ends.length; i++) {
      cells[i] = Double.NaN;
      ends[i] = text.append(labels.get(i).text()).length();
      if (labels.get(i).time().isPresent()) {
        times.put(i, labels.get(i).time().get());
      }
    }
    return new Row(Style.ARRAY, index, "", cells, text.toString().toCharArray(), ends, times);
  }

  /** Returns a header. */
  public static Row ofNames(List<String> names) {
    Builder cells = new Builder("header row", Numerals.PLAIN);
    names.forEach(cells::add);
    return cells.build(1);
  }

  /** Returns the number of cells. Those beyond it read as blank. */
  public int width() {
    return values.length;
  }

  /** Returns whether the row was marked as a comment; the mark is not in its first cell. */
  public boolean isComment() {
    return !mark.isEmpty();
  }

  /** Returns a comment's mark, with any space that follows it. */
  public String mark() {
    return mark;
  }

  /** Returns the number by which messages know the row. */
  public long line() {
    return number;
  }

  /** Returns where the row stands, for a message. */
  public String place() {
    return style.unit() + " " + number;
  }

  /** Returns where a cell stands, for a message. */
  public String place(int column) {
    return place() + ", column " + (column + 1);
  }

  /** Returns a cell's number, or NaN for a gap or text. */
  public double number(int column) {
    return column < values.length ? values[column] : Double.NaN;
  }

  public boolean isNumber(int column) {
    return !Double.isNaN(number(column));
  }

  public boolean isWhole(int column) {
    return Math.abs(number(column)) < 1e15 && number(column) == Math.rint(number(column));
  }

  public boolean isBlank(int column) {
    return !isNumber(column) && length(column) == 0;
  }

  /** Returns whether a cell is neither a number, nor blank, nor a word for a gap such as NA. */
  public boolean isText(int column) {
    if (isNumber(column) || length(column) == 0) {
      return false;
    }
    if (length(column) > 4 && style.markers().isEmpty()) {
      return true;
    }
    String word = text(column).toLowerCase(Locale.ROOT);
    return !GAPS.contains(word) && !style.markers().contains(word);
  }

  public boolean isBlank() {
    return nextFilled(0) == width();
  }

  public boolean hasNumber() {
    return Arrays.stream(values).anyMatch(value -> !Double.isNaN(value));
  }

  /** Returns whether the first cell that is not blank is text that begins with no digit. */
  public boolean beginsWithWord() {
    int first = nextFilled(0);
    return isText(first) && !beginsWithDigit(first);
  }

  /** Returns whether a cell is written with a point or a comma. */
  public boolean hasMark(int column) {
    return length(column) > 0 && hasMark(ends[column] - length(column), ends[column]);
  }

  /** Returns whether any cell is. */
  public boolean hasMark() {
    return hasMark(0, text.length);
  }

  private boolean hasMark(int from, int to) {
    for (int i = from; i < to; i++) {
      if (text[i] == '.' || text[i] == ',') {
        return true;
      }
    }
    return false;
  }

  public Numerals numerals() {
    return style.numerals();
  }

  public boolean beginsWithDigit(int column) {
    return length(column) == 0
        ? isNumber(column)
        : Character.isDigit(text[ends[column] - length(column)]);
  }

  /** Returns the number of cells that are not blank. */
  public int filled() {
    int filled = 0;
    for (int column = 0; column < width(); column++) {
      filled += isBlank(column) ? 0 : 1;
    }
    return filled;
  }

  /** Returns the first column from the given one that is not blank, or else the width. */
  public int nextFilled(int from) {
    int column = from;
    while (column < width() && isBlank(column)) {
      column++;
    }
    return Math.min(column, width());
  }

  /** Returns a cell as it was written, without the space around it. */
  public String text(int column) {
    int length = length(column);
    if (length > 0) {
      return new String(text, ends[column] - length, length);
    }
    return isNumber(column) ? Numerals.format(values[column]) : "";
  }

  /** Returns a cell as the name of a node: 12.0 and 1.2e+01 name node 12, and 012 stays 012. */
  public String id(int column) {
    String id = text(column);
    boolean respelled = id.indexOf('.') >= 0 || id.indexOf(',') >= 0 || id.indexOf('+') > 0;
    return respelled && isWhole(column) ? Long.toString((long) values[column]) : id;
  }

  /** Returns the id that the cells of some columns make up. */
  public String id(List<Integer> columns, String joint) {
    return columns.size() == 1
        ? id(columns.get(0))
        : columns.stream().map(this::id).collect(Collectors.joining(joint));
  }

  /** Returns a cell's time, if the file stores it as one. */
  public Optional<StoredTime> time(int column) {
    return Optional.ofNullable(times.isEmpty() ? null : times.get(column));
  }

  /** Returns some cells as labels. */
  public List<Label> labels(List<Integer> columns) {
    Label[] labels = new Label[columns.size()];
    Arrays.setAll(labels, i -> new Label(text(columns.get(i)), time(columns.get(i))));
    return List.of(labels);
  }

  /** Returns some cells as they were written. */
  public List<String> texts(List<Integer> columns) {
    String[] texts = new String[columns.size()];
    Arrays.setAll(texts, i -> text(columns.get(i)));
    return List.of(texts);
  }

  /** Returns the ids in a range of columns. */
  public List<String> ids(int from, int to) {
    List<String> ids = new ArrayList<>();
    for (int column = from; column < to; column++) {
      ids.add(id(column));
    }
    return ids;
  }

  /** Returns a cell that must be a finite number. */
  public double finite(int column, Origin origin) {
    if (!Double.isFinite(number(column))) {
      throw notANumber(column, origin);
    }
    return values[column];
  }

  /** Returns the refusal of a cell that should be a finite number. */
  public BadFileException notANumber(int column, Origin origin) {
    Origin cell = origin.at(place(column));
    return isBlank(column)
        ? cell.refusal("a number is missing")
        : Numerals.refusal(cell, text(column), number(column));
  }

  /** Returns the first cell alone, as a row. */
  public Row first() {
    return only(List.of(0));
  }

  /** Returns some cells, as a row. */
  public Row only(List<Integer> columns) {
    StringBuilder texts = new StringBuilder();
    int[] kept = new int[columns.size()];
    Map<Integer, StoredTime> typed = times.isEmpty() ? times : new HashMap<>();
    for (int i = 0; i < kept.length; i++) {
      int column = columns.get(i);
      if (length(column) > 0) {
        texts.append(text, ends[column] - length(column), length(column));
      }
      kept[i] = texts.length();
      if (times.containsKey(column)) {
        typed.put(i, times.get(column));
      }
    }
    double[] cells = columns.stream().mapToDouble(this::number).toArray();
    return new Row(style, number, mark, cells, texts.toString().toCharArray(), kept, typed);
  }

  /** Returns this row with a blank cell in front. */
  public Row indented() {
    return only(IntStream.range(-1, width()).mapToObj(k -> k < 0 ? width() : k).toList());
  }

  /** Returns a comment as an ordinary row, whose first cell begins with the mark. */
  public Row uncommented() {
    Builder cells = new Builder(style.unit(), style.numerals()).add(mark + text(0));
    IntStream.range(1, width()).forEach(column -> cells.add(text(column)));
    return cells.build(number).withMarkers(style.markers());
  }

  /** Returns this row with further words for a gap, in lower case. They keep their text. */
  public Row withMarkers(Set<String> markers) {
    return new Row(
        new Style(style.unit(), style.numerals(), markers),
        number,
        mark,
        values,
        text,
        ends,
        times);
  }

  /** Returns this row with other numbers for the same text. */
  public Row withNumbers(Numerals numerals, IntToDoubleFunction numbers) {
    double[] read = new double[width()];
    Arrays.setAll(read, numbers);
    return new Row(
        new Style(style.unit(), numerals, style.markers()), number, mark, read, text, ends, times);
  }

  private int length(int column) {
    return column >= ends.length ? 0 : ends[column] - (column == 0 ? 0 : ends[column - 1]);
  }

  /** Collects the cells of one row after another. */
  public static final class Builder {
    private Style style;
    private double[] values = new double[16];
    private int[] ends = new int[16];
    private char[] text = new char[256];
    private int width;
    private int length;
    private final Map<Integer, StoredTime> times = new HashMap<>();

    /** Starts rows that messages call by the given unit, such as "line". */
    public Builder(String unit, Numerals numerals) {
      this.style = new Style(unit, numerals, Set.of());
    }

    /** Reads the numbers of the next rows in another way. */
    public void numerals(Numerals numerals) {
      style = new Style(style.unit(), numerals, Set.of());
    }

    /** Adds a cell as it is written. */
    public Builder add(String cell) {
      return add(cell.toCharArray(), 0, cell.length());
    }

    /** Adds a label. A typed time is no number, even if it is spelled like one. */
    public Builder add(Label label) {
      add(label.text());
      if (label.time().isPresent()) {
        values[width - 1] = Double.NaN;
        times.put(width - 1, label.time().get());
      }
      return this;
    }

    /** Adds the cell that is written in a range of characters. */
    public Builder add(char[] chars, int from, int to) {
      int start = from;
      int end = to;
      while (start < end && isSpace(chars[start])) {
        start++;
      }
      while (start < end && isSpace(chars[end - 1])) {
        end--;
      }
      if (start < end && chars[start] == '\'' && Formulas.isRisky(chars, start, end)) {
        start++;
      }
      if (length + end - start > text.length) {
        text = Arrays.copyOf(text, 2 * (length + end - start));
      }
      System.arraycopy(chars, start, text, length, end - start);
      length += end - start;
      return add(style.numerals().parse(chars, start, end));
    }

    /** Adds a number, or a blank for NaN. */
    public Builder add(double value) {
      if (width == values.length) {
        values = Arrays.copyOf(values, 2 * width);
        ends = Arrays.copyOf(ends, 2 * width);
      }
      values[width] = value;
      ends[width++] = length;
      return this;
    }

    /** Returns the number of cells so far. */
    public int width() {
      return width;
    }

    /** Returns the row, and starts the next. */
    public Row build(long number) {
      return build(number, "");
    }

    /** Returns the row, which is a comment if it had a mark, and starts the next. */
    public Row build(long number, String mark) {
      Row row =
          new Row(
              style,
              number,
              mark,
              Arrays.copyOf(values, width),
              Arrays.copyOf(text, length),
              Arrays.copyOf(ends, width),
              Map.copyOf(times));
      times.clear();
      width = 0;
      length = 0;
      return row;
    }

    private static boolean isSpace(char c) {
      return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
    }
  }
}
