package org.gfrft.io.sniff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.Stamp;

/** The rows of data below a preamble, without comments, repeats of the header, and a footer. */
final class Body implements Rows {
  static final String ONLY_A_HEADER = "there are no rows of data, only a header";

  // No footer is longer.
  private static final int MOST_HELD = 1000;

  private static final Verdict COMMENT =
      Verdict.guessed(Role.COMMENT, "so is every row with its mark");
  private static final Verdict GAPS =
      Verdict.guessed(Role.DATA, "empty rows count as rows of gaps");
  private static final Verdict HEADER = Verdict.guessed(Role.HEADER, "it repeats the one above");
  private static final Verdict DASHES = Verdict.guessed(Role.UNITS, "it has only dashes");
  private static final Verdict FOOTER = Verdict.guessed(Role.FOOTER, "the data end above it");

  private final Rows source;
  private final Origin origin;
  private final int width;
  private final List<Row> headers;
  private final boolean withBlankRows;
  private final boolean isFeed;
  private final boolean beginsWithWords;
  private final Set<Verdict> reported = new HashSet<>();
  private final Deque<Row> ready = new ArrayDeque<>();

  // Rows that are data only if more data follow.
  private final List<Row> held = new ArrayList<>();
  private boolean inFooter;
  private boolean afterBlank;
  private boolean afterData;

  /**
   * Takes the rows below a preamble, of which the first have been seen.
   *
   * @param isFeed whether each line is to give its row at once, whatever it holds
   */
  Body(
      Rows source,
      Origin origin,
      Preamble above,
      List<Row> first,
      boolean withBlankRows,
      boolean isFeed) {
    this.source = source;
    this.origin = origin;
    this.width = above.width();
    this.headers = above.levels();
    this.isFeed = isFeed;
    this.beginsWithWords =
        first.stream().noneMatch(Row::hasNumber)
            || first.stream()
                .filter(Row::hasNumber)
                .limit(2)
                .anyMatch(row -> row.isText(0) && !Stamp.isDate(row.text(0)));
    // In a single column, an empty line below every row is spacing.
    IntPredicate spaced = i -> first.get(i).line() == first.get(i - 1).line() + 2;
    this.withBlankRows =
        withBlankRows
            && (width > 1
                || first.size() < 4
                || !IntStream.range(1, first.size()).allMatch(spaced));
  }

  @Override
  public Optional<Row> next() {
    while (ready.isEmpty()) {
      Optional<Row> row = source.next();
      if (row.isEmpty()) {
        end();
        break;
      }
      sort(row.get());
      afterBlank = row.get().isBlank();
    }
    return Optional.ofNullable(ready.poll());
  }

  private void sort(Row row) {
    if (row.isComment()) {
      reportOnce(COMMENT, row, row.width() >= width && row.hasNumber());
    } else if (row.isBlank()) {
      hold(row, withBlankRows && (row.width() >= width || width == 1), true);
    } else if (!afterData && !withBlankRows && Set.of("", "-").containsAll(row.ids(0, width))) {
      reportOnce(DASHES, row, true);
    } else if (!isFeed && repeatsHeader(row)) {
      reportOnce(HEADER, row, true);
    } else {
      inFooter = afterData && (mayBeginFooter(row) || (inFooter && !isData(row)));
      afterData = true;
      hold(row, true, inFooter);
    }
  }

  private void hold(Row row, boolean wanted, boolean doubtful) {
    if (wanted) {
      held.add(row);
    }
    if (!doubtful || isFeed || held.size() > MOST_HELD) {
      release();
    }
  }

  private void release() {
    held.forEach(row -> reportOnce(GAPS, row, row.isBlank()));
    ready.addAll(held);
    held.clear();
  }

  private void end() {
    List<Row> footer = held.stream().filter(row -> !row.isBlank()).toList();
    if (!footer.isEmpty()) {
      FOOTER.report(origin, footer);
    } else if (width > 1) {
      release();
    }
    held.clear();
  }

  private boolean mayBeginFooter(Row row) {
    boolean odd = row.width() != width || (width > 1 && row.nextFilled(1) == width);
    if (!row.isText(0) || row.beginsWithDigit(0)) {
      return odd
          && afterBlank
          && String.join(" ", row.ids(0, row.width())).matches(".*\\p{L}[ )]+\\p{L}.*|\\d\\) .*");
    }
    // A row that is cut short, or has only gaps, must not pass for a footer.
    String text = row.text(0);
    boolean prose = odd && (afterBlank || text.matches(".*:( .*)?"));
    boolean unlike =
        beginsWithWords
            ? prose && !row.hasNumber()
            : prose
                || (!row.hasNumber() && (odd || afterBlank))
                || Vocabulary.STATISTIC.names(text);
    return Vocabulary.TOTAL.names(text) || (unlike && !Stamp.isDate(text));
  }

  private boolean isData(Row row) {
    return row.width() >= width && (row.hasNumber() || Stamp.isDate(row.text(0)));
  }

  /** Files that were joined repeat their headers. One that has changed would mix up the columns. */
  private boolean repeatsHeader(Row row) {
    for (Row header : headers) {
      int key = header.nextFilled(0);
      if (row.isText(key)
          && row.text(key).equals(header.text(key))
          && IntStream.range(0, width).noneMatch(k -> header.isText(k) && !row.isText(k))) {
        int[] changed =
            IntStream.range(0, width).filter(k -> !name(header, k).equals(name(row, k))).toArray();
        if (changed.length == 0) {
          return true;
        } else if (!beginsWithWords || 2 * changed.length < width) {
          String names =
              Origin.quote(row.text(changed[0])) + " for " + Origin.quote(header.text(changed[0]));
          throw origin.refusal(row.place(changed[0]), "the header comes again, but with " + names);
        }
      }
    }
    return false;
  }

  // USGS numbers the column of readings anew for each site, as in 7_00060 and 8_00060.
  private static String name(Row row, int column) {
    return row.text(column).replaceFirst("^\\d+_", "");
  }

  private void reportOnce(Verdict verdict, Row row, boolean condition) {
    if (condition && reported.add(verdict)) {
      verdict.report(origin, List.of(row));
    }
  }

  /** Returns the rows with the right width. A ragged one is refused, or keeps only its labels. */
  Rows even(Flaws flaws) {
    return () -> next().map(row -> isRagged(row) ? labelsOnly(row, flaws) : row);
  }

  private boolean isRagged(Row row) {
    return row.width() < width ? !row.isBlank() : row.nextFilled(width) < row.width();
  }

  private Row labelsOnly(Row row, Flaws flaws) {
    // A feed must not wait for its next row.
    boolean last = row.width() < width && !flaws.areTolerated() && next().isEmpty();
    String others = (headers.isEmpty() ? "other rows have " : "the header has ") + width;
    String cause = "ragged row of " + Origin.count(row.width(), "cell") + ", where " + others;
    flaws.report(
        origin.refusal(row.place(), cause + (last ? "; is the file truncated?" : "")),
        "its readings count as gaps");
    long labels = IntStream.range(0, width).takeWhile(row::isText).count();
    return row.only(IntStream.range(0, width).mapToObj(k -> k < labels ? k : row.width()).toList());
  }
}
