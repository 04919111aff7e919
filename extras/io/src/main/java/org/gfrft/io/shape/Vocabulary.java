package org.gfrft.io.shape;

import java.util.regex.Pattern;

/**
 * The words by which headers speak of their columns, without case or punctuation. A comment names
 * the files that a word comes from, unless it is plain English or a translation. A name only ever
 * supports what a column's cells suggest.
 */
public enum Vocabulary {
  /** Eurostat: TIME_PERIOD. */
  TIME(
      "(utc|gmt|local|unix)?(times?|timestamps?|dates?|datetime|zeit|datum|uhrzeit|zeitstempel|fecha)"
          + "(utc|gmt|local|unix|period|s|ms|sec|seconds|index)?"),
  /** Names of time that sensors have too, such as a wave's period. EIA: period. */
  TIME_OR_SENSOR(
      "(utc|gmt|local|unix)?(ts|step|timestep|epoch|period)(utc|gmt|local|unix|s|ms|sec|seconds|index)?"),
  /** One word of a longer name. DWD: MESS_DATUM. EEA: Start. */
  ABOUT_TIME(
      "times?|timestamps?|dates?|datetime|ts|step|timestep|epoch|period|zeit|datum|uhrzeit|zeitstempel|fecha"
          + "|day|month|utc|gmt|start|begin|from|when|(yy)?yymm(dd)?(hh)?"),
  /** The time of something else. EPA: Date of Last Change. Eurostat: LAST UPDATE. */
  OTHER_EVENT("(update|change|create|export)d?|modified|peak|max|min"),
  UTC("utc|gmt"),
  /** Under these names, numbers may be a spreadsheet's days. */
  DATE("dates?|datetime|datum|fecha"),
  /** Beside a date, numbers under these names may be clocks. */
  TIME_OF_DAY("(utc|local|lst)?(time|zeit|uhrzeit)(utc|gmt|local|lst)?"),
  /** NDBC: YY MM DD hh mm, above yr mo dy hr mn. NASA POWER: YEAR MO DY HR, and DOY. */
  YEAR("year|yr|yy|yyyy|jahr|ano|año|anno|annee|année"),
  MONTH("month|mon|mo|mm|monat|mes|mese|mois"),
  DAY("day|dy|da|dd|dayofmonth|tag|dia|día|giorno|jour"),
  DAY_OF_YEAR("doy|dayofyear|yday|jday|julianday"),
  WEEK("week|isoweek|kw"),
  QUARTER("quarter|qtr"),
  CLOCK("clock|timeofday|tod"),
  HOUR("hour|hours|hr|hh|hourending|hourofday|stunde|hora|ora|heure"),
  /** NOAA's hourly files: HrMn. */
  PACKED_CLOCK("hhmm|hrmn|hhmmss"),
  MINUTE("minute|minutes|min|mn|mi|mm"),
  SECOND("second|seconds|sec|ss"),
  /** USGS: tz_cd. */
  ZONE("tz|tzcd|zone|timezone|offset|utcoffset|tzoffset"),
  /** The parts of a date that no sensor is likely to be called. */
  CALENDAR("year|month|day|hour|minute"),
  /** What names a row. pandas: index, Unnamed: 0. */
  ROW_NAME("index|idx|unnamed0|id|label|name|(node|sensor|station)(id)?"),
  /** Names of a count of rows that sensors have too. pandas: level_0, level_1. */
  COUNT_OR_SENSOR("level[01]|row|signal"),
  /**
   * USGS: site_no. DWD: STATIONS_ID. Eurostat: geo. LibCity and Home Assistant: entity_id. pandas:
   * level_1 from stack().
   */
  NODE(
      "id|level1|(node|sensor|station|stn|site|detector|(monitoring)?location|vertex|entity|geo|device|meter)"
          + "s?(id|no|nr|num|number|code|name)?"),
  /** What may name nodes, but also rows or quantities. pandas: variable from melt(). */
  NODE_OR_OTHER("id|variable"),
  /**
   * Eurostat: OBS_VALUE. EPA: Sample Measurement, Arithmetic Mean. Water Quality Portal:
   * ResultMeasureValue. InfluxDB: _value.
   */
  VALUE(
      "(obs|sample|data|resultmeasure)?(value|val|reading|measurement)|arithmeticmean|wert|valeur|valor"),
  /**
   * What is measured. EPA and OpenAQ: parameter. EEA: AirPollutant. NOAA: element, datatype.
   * Eurostat: unit, indic. Water Quality Portal: CharacteristicName.
   */
  QUANTITY(
      "(param|parameter|variable|(air)?pollutant|airpol|element|quantity|measure|metric|component|species|indic|indicator"
          + "|datatype|channel|feature|characteristic|(observed)?property|(measurement|sensor|value)type"
          + "|unit|uom|einheit)s?(name|code|cd|id|ofmeasure(ment)?)?"),
  /** The last word of a column of numbers that are no readings. USGS: 00060_cd. */
  NO_READING("id|no|cd|code|flag|index|lat|latitude|lon|lng|long|longitude|elevation|altitude"),
  /** One word of a column that comments on the readings. Eurostat: OBS_FLAG. */
  REMARK("flags?|status|qc|qa|qualifiers?|notes?|comments?|remarks?"),
  /** Cells that say how things were at a time, and so name no node. */
  STATE(
      "true|false|yes|no|on|off|open|closed|day|night|good|bad|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?"),
  /** The first cell of a row below the data. */
  TOTAL("totals?|grandtotal|sum"),
  /** Like a total, unless it is a node's name, as Max may be. */
  STATISTIC(
      "mean|average|avg|median|min|minimum|max|maximum|count|std|stdev|summe|mittel|mittelwert");

  private static final Pattern WORD_END = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  // A pattern never changes, though its class does not say so.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Pattern words;

  Vocabulary(String words) {
    this.words = Pattern.compile(words);
  }

  /** Returns whether a header is one of the words, but for a unit in brackets. */
  public boolean names(String header) {
    String word = Ids.word(header);
    return !word.isEmpty() && !Character.isDigit(word.charAt(0)) && words.matcher(word).matches();
  }

  public boolean heads(Column column) {
    return names(column.name());
  }

  /** Returns whether a header has one of the words among others. */
  public boolean isIn(String header) {
    return WORD_END.splitAsStream(header).anyMatch(this::names);
  }

  /** Returns whether a header ends with one of the words. */
  public boolean ends(String header) {
    return names(header.substring(Math.max(header.lastIndexOf(' '), header.lastIndexOf('_')) + 1));
  }

  /** Returns whether a header is a word for time and little else: Date, time (s), step. */
  public static boolean namesTime(String header) {
    return TIME.names(header) || TIME_OR_SENSOR.names(header);
  }

  /** Returns whether a header could stand above labels, whatever the cells below it are. */
  public static boolean namesLabel(String header) {
    return namesTime(header)
        || CALENDAR.names(header)
        || ROW_NAME.names(header)
        || COUNT_OR_SENSOR.names(header);
  }
}
