package org.gfrft.io.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.io.Columns;
import org.gfrft.io.format.NpyHeader;
import org.gfrft.io.format.NpzWriter;
import org.jspecify.annotations.Nullable;

/** A table of signals as .npy, whose header must count rows that are known only at the end. */
final class NpySink implements TableSink {
  private final Output output;
  private final Columns columns;
  // A pipe or a gzip stream cannot go back to its header, so its rows wait in a temporary file.
  private final @Nullable FileChannel waiting;
  private long rows;

  NpySink(Output output, Columns columns) {
    this.output = output;
    this.columns = columns;
    this.waiting = output.canOverwrite() ? null : temporaryFile(output);
    if (waiting == null) {
      output.write(NpyHeader.ofTable(0, 0).bytes());
    }
  }

  private static FileChannel temporaryFile(Output output) {
    try {
      return FileChannel.open(
          Files.createTempFile("gfrft-", ".rows"),
          StandardOpenOption.READ,
          StandardOpenOption.WRITE,
          StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw Output.failure(output.name(), e);
    }
  }

  @Override
  public void write(List<List<String>> labels, Matrix values) {
    OutputStream sink = waiting == null ? output.stream() : Channels.newOutputStream(waiting);
    try {
      for (int row = 0; row < values.rows(); row++) {
        sink.write(NpzWriter.littleEndian(columns.arrange(values.row(row))));
      }
    } catch (IOException e) {
      throw Output.failure(output.name(), e);
    }
    rows += values.rows();
  }

  @Override
  public void finish() {
    byte[] header = NpyHeader.ofTable(rows, columns.names().size()).bytes();
    if (waiting == null) {
      output.overwriteStart(header);
      return;
    }
    output.write(header);
    try (InputStream bytes = Channels.newInputStream(waiting.position(0))) {
      bytes.transferTo(output.stream());
    } catch (IOException e) {
      throw Output.failure(output.name(), e);
    }
  }
}
