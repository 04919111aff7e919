package org.gfrft.io;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.api.BadInputException;
import org.gfrft.io.source.Origin;

/**
 * Which rows of a table to use, counted from 0 below the header.
 *
 * @since 1.1
 */
public final class RowSelection {
  /** Every row. */
  public static final RowSelection ALL =
      new RowSelection("all rows", List.of(new Range(0, Range.OPEN)));

  private final String description;
  private final List<Range> ranges;

  private record Range(int first, int last) {
    static final int OPEN = Integer.MAX_VALUE;
  }

  private RowSelection(String description, List<Range> ranges) {
    this.description = description;
    this.ranges = ranges;
  }

  /**
   * Reads 4, 0..499, 500.., or several of them between commas.
   *
   * @param name what refusals call the selection
   */
  public static RowSelection parse(String name, String text) {
    List<Range> ranges = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      int dots = part.indexOf("..");
      int first = number(dots < 0 ? part : part.substring(0, dots));
      int last =
          dots < 0 ? first : part.endsWith("..") ? Range.OPEN : number(part.substring(dots + 2));
      if (first < 0 || last < first) {
        throw new BadInputException(
            name + " takes a row such as 4 or a range such as 0..499, not " + Origin.quote(text));
      }
      ranges.add(new Range(first, last));
    }
    return new RowSelection(name + " " + text, ranges);
  }

  private static int number(String text) {
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  /** Returns whether a row is selected. */
  public boolean contains(int row) {
    for (Range range : ranges) {
      if (range.first() <= row && row <= range.last()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a table of so many rows has all that are selected. */
  public boolean isWithin(int rows) {
    for (Range range : ranges) {
      if (range.first() >= rows || (range.last() >= rows && range.last() != Range.OPEN)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return description;
  }
}
