package org.gfrft.io.format;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gfrft.api.Matrix;

/** Writes an .npz archive that NumPy opens without pickles. The same arrays give the same bytes. */
public final class NpzWriter {
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final ZipOutputStream zip;

  /** Starts an archive; {@link #finish} ends it and leaves the stream open. */
  public NpzWriter(OutputStream bytes) {
    this.zip = new ZipOutputStream(bytes);
    zip.setLevel(Deflater.NO_COMPRESSION);
  }

  /** Adds a two-dimensional array of doubles. */
  public void matrix(String name, Matrix values) {
    entry(name + ".npy", NpyHeader.ofTable(values.rows(), values.columns()).bytes());
    for (int row = 0; row < values.rows(); row++) {
      write(littleEndian(values.row(row)));
    }
  }

  /** Adds a one-dimensional array of doubles. */
  public void vector(String name, double[] values) {
    entry(name + ".npy", new NpyHeader("<f8", false, List.of((long) values.length)).bytes());
    write(littleEndian(values));
  }

  /** Adds a string, which Python reads as {@code str(archive[name])}. */
  public void text(String name, String text) {
    byte[] wide = text.getBytes(Charset.forName("UTF-32LE"));
    entry(name + ".npy", new NpyHeader("<U" + wide.length / 4, false, List.of()).bytes());
    write(wide);
  }

  /** Writes the archive's directory. */
  public void finish() {
    try {
      zip.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns doubles as a .npy file stores them. */
  public static byte[] littleEndian(double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
    return bytes.array();
  }

  private void entry(String name, byte[] header) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(NO_TIME);
    try {
      zip.putNextEntry(entry);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    write(header);
  }

  private void write(byte[] bytes) {
    try {
      zip.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
