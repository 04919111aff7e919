package org.gfrft.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Some of a file's bytes, in evenly spaced slices, whatever else reads the file meanwhile. */
public final class FileRange extends InputStream {
  private final FileChannel file;
  private final long start;
  private final long sliceBytes;
  private final long slices;
  private final long stride;
  private long done;

  public FileRange(FileChannel file, long start, long sliceBytes, long slices, long stride) {
    this.file = file;
    this.start = start;
    this.sliceBytes = sliceBytes;
    this.slices = slices;
    this.stride = stride;
  }

  /** Returns the bytes from a position to the end of the file. */
  public static FileRange from(FileChannel file, long start) {
    return new FileRange(file, start, Long.MAX_VALUE, 1, 0);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (done >= slices * sliceBytes) {
      return length == 0 ? 0 : -1;
    }
    long within = done % sliceBytes;
    ByteBuffer room = ByteBuffer.wrap(into, offset, (int) Math.min(length, sliceBytes - within));
    int count = file.read(room, start + done / sliceBytes * stride + within);
    done += Math.max(0, count);
    return count;
  }
}
