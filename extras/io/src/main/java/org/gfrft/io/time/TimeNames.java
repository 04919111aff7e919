package org.gfrft.io.time;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gfrft.io.shape.Ids;

/** What a column's header says about time. */
public final class TimeNames {
  private static final String WORDS =
      "times?|timestamps?|dates?|datetime|ts|step|timestep|epoch|period|zeit|datum|uhrzeit|zeitstempel|fecha";
  private static final String QUALIFIERS = "utc|gmt|local|unix|period|s|ms|sec|seconds|index";
  private static final Pattern NAME =
      Pattern.compile("(" + QUALIFIERS + ")?(" + WORDS + ")(" + QUALIFIERS + ")?");
  private static final Pattern MENTION =
      Pattern.compile(WORDS + "|day|month|utc|gmt|start|begin|from|when|(yy)?yymm(dd)?(hh)?");
  private static final Pattern BOOKKEEPING =
      Pattern.compile("(update|change|create|export)d?|modified");
  private static final Pattern WORD_END = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private TimeNames() {}

  /** Returns whether a header is a word for time and little else: Date, time (s), TIME_PERIOD. */
  public static boolean isTime(String header) {
    return NAME.matcher(Ids.word(header)).matches();
  }

  /**
   * Returns whether one of a header's words is about the readings' time: MESS_DATUM, but not
   * update_date.
   */
  static boolean mentionsTime(String header) {
    return isTime(header)
        || (words(header).anyMatch(MENTION.asMatchPredicate())
            && words(header).noneMatch(BOOKKEEPING.asMatchPredicate()));
  }

  /** Returns whether a header names the year, by a short name too. */
  public static boolean isYear(String header) {
    return TimePart.YEAR.isCalled(Ids.word(header));
  }

  static boolean mentionsUtc(String header) {
    return words(header).anyMatch(word -> word.equals("utc") || word.equals("gmt"));
  }

  private static Stream<String> words(String header) {
    return WORD_END.splitAsStream(header).map(word -> word.toLowerCase(Locale.ROOT));
  }
}
