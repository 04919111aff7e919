package org.gfrft.io.time;

import org.gfrft.io.shape.Ids;

/** What a column contributes to a row's time. */
enum TimePart {
  /** A date, a clock or both. */
  STAMP(""),
  /** A spreadsheet's days since 30 December 1899, with the clock as their fraction. */
  SERIAL(""),
  /** 202401. */
  YEAR_AND_MONTH(""),
  YEAR("year|yr|yy|yyyy|jahr|ano|año|anno|annee|année"),
  MONTH("month|mon|mo|mm|monat|mes|mese|mois"),
  DAY("day|dy|da|dd|dayofmonth|tag|dia|día|giorno|jour"),
  DAY_OF_YEAR("doy|dayofyear|yday|jday|julianday"),
  WEEK("week|isoweek|kw"),
  QUARTER("quarter|qtr"),
  /** 8:30 beside a date, in any spelling. */
  CLOCK("clock|timeofday|tod"),
  HOUR("hour|hours|hr|hh|hourending|hourofday|stunde|hora|ora|heure"),
  /** 830 for 8:30. */
  HOUR_AND_MINUTE("hhmm|hrmn"),
  /** 83000 for 8:30:00. */
  HOUR_TO_SECOND("hhmmss"),
  MINUTE("minute|minutes|min|mn|mi"),
  SECOND("second|seconds|sec|ss"),
  ZONE("tz|tzcd|zone|timezone|offset|utcoffset|tzoffset"),
  /** A plain number, in units that the table does not state. */
  NUMBER("");

  private final String names;

  TimePart(String names) {
    this.names = "|" + names + "|";
  }

  /** Returns whether a column's name, as {@link Ids#word} gives it, stands for this role. */
  boolean isCalled(String word) {
    return !word.isEmpty() && names.contains("|" + word + "|");
  }
}
