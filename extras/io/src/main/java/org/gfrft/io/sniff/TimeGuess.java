package org.gfrft.io.sniff;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.TimeColumns;
import org.gfrft.io.time.TimeSearch;

/**
 * The columns that hold a table's time.
 *
 * @param columns those that the user named, even if they cannot be read; else those found
 * @param parts how they spell the time
 */
record TimeGuess(List<Integer> columns, TimeColumns parts, Verdict verdict, TimeSearch search) {
  private static final String NONE = "none";

  /** Takes the user's columns, or looks among the given ones. */
  static TimeGuess of(Sample sample, TableSettings settings, IntPredicate among) {
    TimeSearch search = sample.times(sample.columns(among));
    Optional<String> said = settings.timeColumn().peek();
    if (said.isEmpty()) {
      TimeColumns found = search.find();
      return new TimeGuess(
          found.columns(),
          found,
          Verdict.obvious(Role.TIME, found.describe(sample.rows())),
          search);
    }
    boolean none = said.get().equalsIgnoreCase(NONE) && sample.names().column(NONE).isEmpty();
    List<Integer> columns =
        none ? List.of() : sample.names().required(said.get(), sample.table().origin());
    TimeColumns parts = sample.times(columns).inAll();
    if (parts.columns().size() < columns.size() && !sample.rows().isEmpty()) {
      throw sample
          .table()
          .origin()
          .refusal(
              sample.rows().get(0).place(),
              Origin.quote(String.join(" ", sample.rows().get(0).texts(columns)))
                  + " in "
                  + sample.names().titles(columns)
                  + " cannot be read as a time");
    }
    return new TimeGuess(columns, parts, Verdict.given(Role.TIME), search);
  }
}
