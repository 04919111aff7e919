package org.gfrft.io.sniff;

/** What a row or a column is. */
public enum Role {
  TITLE("a title"),
  COMMENT("a comment"),
  HEADER("a header"),
  UNITS("units or further names"),
  DATA("data"),
  FOOTER("a footer"),
  TIME("the time"),
  NODE("the nodes' ids"),
  READING("readings"),
  /** Written back as it came. */
  LABEL("labels"),
  UNUSED("no readings");

  private final String phrase;

  Role(String phrase) {
    this.phrase = phrase;
  }

  /** Returns the words that follow "took it for". */
  String phrase() {
    return phrase;
  }
}
