package org.gfrft.io.hdf5;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

/** Text in a field of fixed width, as HDF5 and NetCDF store it. */
final class PaddedText {
  private PaddedText() {}

  /** Decodes as UTF-8, which writers use even where they declare ASCII, or else as Latin-1. */
  static String decode(byte[] bytes, int start, int width) {
    int length = 0;
    while (length < width && bytes[start + length] != 0) {
      length++;
    }
    String text = new String(bytes, start, length, UTF_8);
    return (text.contains("\ufffd") ? new String(bytes, start, length, ISO_8859_1) : text)
        .stripTrailing();
  }
}
