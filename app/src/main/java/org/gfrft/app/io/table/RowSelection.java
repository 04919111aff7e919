package org.gfrft.app.io.table;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.api.BadInputException;
import org.gfrft.app.io.source.Origin;

/** Which rows of a table to use, counted from 0 below the header. */
public final class RowSelection {
  /** Every row. */
  public static final RowSelection ALL = new RowSelection("", List.of(new Range(0, Range.OPEN)));

  private final String option;
  private final List<Range> ranges;

  private record Range(int first, int last) {
    static final int OPEN = Integer.MAX_VALUE;
  }

  private RowSelection(String option, List<Range> ranges) {
    this.option = option;
    this.ranges = ranges;
  }

  /** Reads the value of a flag: 4, 0..499, 500.., or several of them between commas. */
  public static RowSelection parse(String flag, String text) {
    List<Range> ranges = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      int dots = part.indexOf("..");
      int first = number(dots < 0 ? part : part.substring(0, dots));
      int last =
          dots < 0 ? first : part.endsWith("..") ? Range.OPEN : number(part.substring(dots + 2));
      if (first < 0 || last < first) {
        throw new BadInputException(
            flag + " takes a row such as 4 or a range such as 0..499, not " + Origin.quote(text));
      }
      ranges.add(new Range(first, last));
    }
    return new RowSelection(flag + " " + text, ranges);
  }

  private static int number(String text) {
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  boolean contains(int row) {
    for (Range range : ranges) {
      if (range.first() <= row && row <= range.last()) {
        return true;
      }
    }
    return false;
  }

  /** Refuses a selection that reaches beyond a table of so many rows. */
  void requireWithin(int rows, Origin origin) {
    for (Range range : ranges) {
      if (range.first() >= rows || (range.last() >= rows && range.last() != Range.OPEN)) {
        throw origin.refusal(
            rows == 0
                ? "there are no rows of data"
                : option + " is out of range: the rows are 0.." + (rows - 1));
      }
    }
  }
}
