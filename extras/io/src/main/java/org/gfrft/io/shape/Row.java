package org.gfrft.io.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gfrft.io.BadFileException;
import org.gfrft.io.source.Origin;

/** One row of cells. A cell is a number, a gap or text, and keeps the way it was written. */
public final class Row {
  private static final Set<String> GAPS =
      Set.of("na", "n/a", "nan", "-nan", "null", "none", "<na>", "#n/a", "#na", "\\n", "-", "?");

  private final String unit;
  private final long number;
  private final boolean comment;
  private final double[] values;
  // One array for all the text, because a String for each cell would halve the reading speed.
  private final char[] text;
  private final int[] ends;

  private final Map<Integer, StoredTime> times;

  private Row(
      String unit,
      long number,
      boolean comment,
      double[] values,
      char[] text,
      int[] ends,
      Map<Integer, StoredTime> times) {
    this.times = times;
    this.unit = unit;
    this.number = number;
    this.comment = comment;
    this.values = values;
    this.text = text;
    this.ends = ends;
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
    return new Row("row", index, false, cells, text.toString().toCharArray(), ends, times);
  }

  /** Returns a header. */
  public static Row ofNames(List<String> names) {
    Builder cells = new Builder("header row", Numerals.PLAIN);
    names.forEach(cells::add);
    return cells.build(1, false);
  }

  /** Returns the number of cells. Those beyond it read as blank. */
  public int width() {
    return values.length;
  }

  /** Returns whether the row was marked as a comment; the mark is not in its first cell. */
  public boolean isComment() {
    return comment;
  }

  /** Returns where the row stands, for a message. */
  public String place() {
    return unit + " " + number;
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
    return !isNumber(column)
        && length(column) > 0
        && (length(column) > 4 || !GAPS.contains(text(column).toLowerCase(Locale.ROOT)));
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

  /** Returns a cell's time, if the file stores it as one. */
  public Optional<StoredTime> time(int column) {
    return Optional.ofNullable(times.get(column));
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
    return new Row(unit, number, comment, cells, texts.toString().toCharArray(), kept, typed);
  }

  /** Returns this row with a blank cell in front. */
  Row indented() {
    double[] cells = new double[values.length + 1];
    cells[0] = Double.NaN;
    System.arraycopy(values, 0, cells, 1, values.length);
    int[] shifted = new int[ends.length + 1];
    System.arraycopy(ends, 0, shifted, 1, ends.length);
    return new Row(unit, number, comment, cells, text, shifted, Map.of());
  }

  private int length(int column) {
    return column >= ends.length ? 0 : ends[column] - (column == 0 ? 0 : ends[column - 1]);
  }

  /** Collects the cells of one row after another. */
  public static final class Builder {
    private final String unit;
    private final Numerals numerals;
    private double[] values = new double[16];
    private int[] ends = new int[16];
    private char[] text = new char[256];
    private int width;
    private int length;
    private final Map<Integer, StoredTime> times = new HashMap<>();

    /** Starts rows that messages call by the given unit, such as "line". */
    public Builder(String unit, Numerals numerals) {
      this.unit = unit;
      this.numerals = numerals;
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
      return add(numerals.parse(chars, start, end));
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
    public Row build(long number, boolean comment) {
      Row row =
          new Row(
              unit,
              number,
              comment,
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
