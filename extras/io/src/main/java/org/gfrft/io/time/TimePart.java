package org.gfrft.io.time;

/** What a column contributes to a row's time. */
enum TimePart {
  /** A date, a clock or both. */
  STAMP,
  /** 2024-01-31T23-05, where the last number is an offset from UTC and no minute. */
  STAMP_TO_THE_HOUR,
  /** A spreadsheet's days since 30 December 1899, with the clock as their fraction. */
  SERIAL,
  /** 202401. */
  YEAR_AND_MONTH,
  YEAR,
  MONTH,
  DAY,
  DAY_OF_YEAR,
  WEEK,
  QUARTER,
  /** 8:30 beside a date, in any spelling. */
  CLOCK,
  /** It may have a fraction. */
  HOUR,
  /** 830 for 8:30. */
  HOUR_AND_MINUTE,
  /** 83000 for 8:30:00. */
  HOUR_TO_SECOND,
  MINUTE,
  SECOND,
  ZONE,
  /** A plain number, in units that the table does not state. */
  NUMBER
}
