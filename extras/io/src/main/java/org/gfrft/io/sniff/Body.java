package org.gfrft.io.sniff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.Stamp;

/** The rows of data below a preamble, without comments, repeats of the header, and a footer. */
final class Body implements Rows {
  // No footer is longer.
  private static final int MOST_HELD = 1000;
  private static final Pattern PROSE = Pattern.compile(" \\p{L}");

  // USGS numbers the column of readings anew for each site, as in 7_00060 and 8_00060.
  private static final Pattern SERIES_NUMBER = Pattern.compile("^\\d+_");

  private static final Verdict COMMENT =
      Verdict.guessed(Role.COMMENT, "it begins with a comment's mark; so are any more such rows");
  private static final Verdict GAPS =
      Verdict.guessed(Role.DATA, "empty rows count as rows of gaps");
  private static final Verdict HEADER =
      Verdict.guessed(Role.HEADER, "it repeats the one above; so do any more such rows");
  private static final Verdict DASHES = Verdict.guessed(Role.UNITS, "it has only dashes");
  private static final Verdict FOOTER =
      Verdict.guessed(Role.FOOTER, "totals or words below the data");

  private final Rows source;
  private final Origin origin;
  private final Preamble preamble;
  private final boolean withBlankRows;
  private final boolean isLive;
  private final boolean beginsWithWords;
  private final Set<Verdict> reported = new HashSet<>();
  private final Deque<Row> ready = new ArrayDeque<>();

  // Rows that are data only if more data follow.
  private final List<Row> held = new ArrayList<>();
  private boolean inFooter;
  private boolean afterBlank;
  private boolean afterData;

  /** Takes the rows below a preamble, of which the first have been seen. */
  Body(
      Rows source,
      Origin origin,
      Preamble preamble,
      List<Row> first,
      boolean withBlankRows,
      boolean isLive) {
    this.source = source;
    this.origin = origin;
    this.preamble = preamble;
    this.isLive = isLive;
    this.beginsWithWords =
        first.stream().filter(row -> !row.isComment()).limit(2).allMatch(Row::beginsWithWord);
    // An empty line below every row is spacing.
    this.withBlankRows =
        withBlankRows
            && (preamble.width() > 1
                || first.size() < 4
                || IntStream.range(1, first.size())
                    .anyMatch(i -> first.get(i).line() - first.get(i - 1).line() != 2));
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
    }
    return Optional.ofNullable(ready.poll());
  }

  private void sort(Row row) {
    int width = preamble.width();
    if (!afterData && !withBlankRows && isDashes(row)) {
      reportOnce(DASHES, row);
    } else if (row.isBlank()) {
      if (withBlankRows && !row.isComment() && (row.width() >= width || width == 1)) {
        held.add(row);
      }
    } else if (row.isComment()) {
      if (row.width() >= width && row.hasNumber()) {
        reportOnce(COMMENT, row);
      }
    } else if (repeatsHeader(row)) {
      reportOnce(HEADER, row);
    } else {
      inFooter = afterData && (mayBeginFooter(row) || (inFooter && !isData(row)));
      held.add(row);
      afterData = true;
      if (!inFooter) {
        release();
      }
    }
    afterBlank = row.isBlank();
    if (isLive || held.size() > MOST_HELD) {
      release();
    }
  }

  private boolean isDashes(Row row) {
    return preamble.header().isPresent()
        && !row.isBlank()
        && IntStream.range(0, row.width())
            .allMatch(column -> row.isBlank(column) || row.text(column).equals("-"));
  }

  private void release() {
    for (Row row : held) {
      if (row.isBlank()) {
        reportOnce(GAPS, row);
      }
      ready.add(row);
    }
    held.clear();
  }

  private void end() {
    List<Row> footer = held.stream().filter(row -> !row.isBlank()).toList();
    if (!footer.isEmpty()) {
      FOOTER.report(origin, footer, Optional.empty());
    } else if (preamble.width() > 1) {
      release();
    }
    held.clear();
  }

  private boolean mayBeginFooter(Row row) {
    if (!row.isText(0) || (row.beginsWithDigit(0) && !afterBlank)) {
      return false;
    }
    String text = row.text(0);
    boolean odd =
        row.width() != preamble.width() || (row.width() > 1 && row.nextFilled(1) == row.width());
    if (row.beginsWithDigit(0)) {
      return odd && PROSE.matcher(text).find() && !Stamp.isDate(text);
    }
    // Where the data begin with words too, a row that is cut short must not pass for a footer.
    return Vocabulary.TOTAL.names(text)
        || (beginsWithWords
            ? odd && !row.hasNumber() && (afterBlank || text.contains(": "))
            : odd || afterBlank || Vocabulary.STATISTIC.names(text));
  }

  private boolean isData(Row row) {
    return row.width() >= preamble.width() && (row.hasNumber() || Stamp.isDate(row.text(0)));
  }

  /** Files that were joined repeat their headers. One that has changed would mix up the columns. */
  private boolean repeatsHeader(Row row) {
    for (Row header : preamble.headers()) {
      int key = header.nextFilled(0);
      if (row.isText(key) && row.text(key).equals(header.text(key)) && isLike(header, row)) {
        return true;
      }
    }
    return false;
  }

  private boolean isLike(Row header, Row row) {
    int[] columns = IntStream.range(0, preamble.width()).toArray();
    if (IntStream.of(columns).anyMatch(column -> header.isText(column) && !row.isText(column))) {
      return false;
    }
    int[] changed =
        IntStream.of(columns)
            .filter(column -> !name(header, column).equals(name(row, column)))
            .toArray();
    boolean isHeader =
        changed.length == 0
            || (!beginsWithWords && changed.length < columns.length)
            || 2 * changed.length < columns.length;
    if (isHeader && changed.length > 0) {
      throw origin.refusal(
          row.place(changed[0]),
          "the header comes again, but with "
              + Origin.quote(row.text(changed[0]))
              + " for "
              + Origin.quote(header.text(changed[0])));
    }
    return isHeader;
  }

  private static String name(Row row, int column) {
    return SERIES_NUMBER.matcher(row.text(column)).replaceFirst("");
  }

  private void reportOnce(Verdict verdict, Row row) {
    if (reported.add(verdict)) {
      verdict.report(origin, List.of(row), Optional.empty());
    }
  }
}
