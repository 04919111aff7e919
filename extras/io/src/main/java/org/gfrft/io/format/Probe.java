package org.gfrft.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import org.gfrft.io.source.Source;
import org.jspecify.annotations.Nullable;

/** A look at the start of a file, which leaves its bytes to be read. */
final class Probe {
  static final int LENGTH = 2056;

  private final Source source;
  private final String head;
  private final String opening;
  private @Nullable NpzArchive zip;

  Probe(Source source) throws IOException {
    this.source = source;
    this.head = new String(source.head(LENGTH), ISO_8859_1);
    this.opening = opening(head);
  }

  Source source() {
    return source;
  }

  /** Returns the first bytes, each as one character. */
  String head() {
    return head;
  }

  boolean startsWith(String... signatures) {
    return startsWithAny(head, signatures);
  }

  /** Returns whether the text begins with one of these lower-case words, blanks aside. */
  boolean opensWith(String... words) {
    return startsWithAny(opening, words);
  }

  boolean isZip() {
    return startsWith("PK\3\4", "PK\5\6");
  }

  NpzArchive zip() {
    if (zip == null) {
      zip = NpzArchive.open(source);
    }
    return zip;
  }

  private static boolean startsWithAny(String text, String... starts) {
    for (String start : starts) {
      if (text.startsWith(start)) {
        return true;
      }
    }
    return false;
  }

  /** The first visible ASCII characters, whatever the encoding and its byte-order mark. */
  private static String opening(String head) {
    StringBuilder visible = new StringBuilder();
    for (int i = 0; i < head.length() && visible.length() < 16; i++) {
      if (head.charAt(i) > ' ' && head.charAt(i) < 0x7f) {
        visible.append(Character.toLowerCase(head.charAt(i)));
      }
    }
    return visible.toString();
  }
}
