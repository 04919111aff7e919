package org.gfrft.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * Compressed files in a plain form. A checksum would stop nearly every change that the fuzzer
 * makes, so it changes the plain form, which is packed anew for each run.
 */
final class Archives {
  /** Precedes each entry of a zip archive: its name, a line end and its bytes. */
  private static final String ENTRY = "\n=entry=";

  /** A model's JSON, whose plain form is UTF-8 without the array's header. */
  private static final String MANIFEST = "manifest.npy";

  private static final Charset UTF_32 = Charset.forName("UTF-32LE");
  private static final int MAT_HEADER = 128;
  private static final int MAT_COMPRESSED = 15;

  private Archives() {}

  /** Returns the plain form of a zip archive or a MAT-file, and any other file as it is. */
  static byte[] plain(byte[] file) throws IOException {
    String text = new String(file, ISO_8859_1);
    return text.startsWith("PK")
        ? unzipped(file)
        : text.startsWith("MATLAB 5") ? inflated(file) : file;
  }

  private static byte[] unzipped(byte[] file) throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] bytes = zip.readAllBytes();
        if (entry.getName().equals(MANIFEST)) {
          int data = new String(bytes, ISO_8859_1).indexOf('\n') + 1;
          bytes = new String(bytes, data, bytes.length - data, UTF_32).getBytes(UTF_8);
        }
        plain.write((ENTRY + entry.getName() + "\n").getBytes(ISO_8859_1));
        plain.write(bytes);
      }
    }
    return plain.toByteArray();
  }

  private static byte[] inflated(byte[] file) throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    plain.write(file, 0, MAT_HEADER);
    ByteBuffer tags = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = MAT_HEADER; at < file.length; at += 8 + tags.getInt(at + 4)) {
      if (tags.getInt(at) != MAT_COMPRESSED) {
        return file;
      }
      new InflaterInputStream(new ByteArrayInputStream(file, at + 8, file.length))
          .transferTo(plain);
    }
    return plain.toByteArray();
  }

  /** Returns the zip archive that a plain form stands for, and any other input as it is. */
  static byte[] packed(byte[] input) throws IOException {
    String text = new String(input, ISO_8859_1);
    if (!text.startsWith(ENTRY)) {
      return input;
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Set<String> names = new HashSet<>();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (String entry : text.split(ENTRY, -1)) {
        String[] parts = entry.split("\n", 2);
        if (parts.length == 2 && parts[0].length() < 100 && names.add(parts[0])) {
          byte[] bytes = parts[1].getBytes(ISO_8859_1);
          zip.putNextEntry(new ZipEntry(parts[0]));
          zip.write(parts[0].equals(MANIFEST) ? textArray(new String(bytes, UTF_8)) : bytes);
        }
      }
    }
    return file.toByteArray();
  }

  private static byte[] textArray(String text) throws IOException {
    byte[] data = text.getBytes(UTF_32);
    String header = "{'descr': '<U" + data.length / 4 + "', 'fortran_order': False, 'shape': ()}";
    ByteArrayOutputStream array = new ByteArrayOutputStream();
    array.write(("\223NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(ISO_8859_1));
    array.write(data);
    return array.toByteArray();
  }
}
