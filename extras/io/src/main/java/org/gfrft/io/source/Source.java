package org.gfrft.io.source;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.gfrft.io.Note;
import org.jspecify.annotations.Nullable;

/** The bytes of one input, from a file or a pipe, unpacked if they are gzipped. */
public final class Source implements AutoCloseable {
  private static final int BUFFER = 1 << 16;

  private final Origin origin;
  private final InputFile record;
  private final Deque<Closeable> resources = new ArrayDeque<>();
  private BufferedInputStream bytes;
  private @Nullable Path file;
  private List<Path> parts = List.of();

  private Source(Origin origin, InputFile record, InputStream raw, @Nullable Path file)
      throws IOException {
    this.origin = origin;
    this.record = record;
    this.file = file;
    this.bytes = new BufferedInputStream(raw, BUFFER);
    if (file != null) {
      resources.push(raw);
    }
    byte[] head = head(2);
    if (head.length == 2 && head[0] == 0x1f && head[1] == (byte) 0x8b) {
      this.bytes = new BufferedInputStream(new GZIPInputStream(new Patient(bytes), BUFFER), BUFFER);
      this.file = null;
    }
  }

  /** Opens a file, a named pipe, or a folder of Parquet files such as Spark writes. */
  public static Source of(Path path, Consumer<Note> notes) {
    return of(path, new Origin(path.toString(), notes));
  }

  /** Opens such a file under a given name. */
  public static Source of(Path path, Origin origin) {
    if (Files.isDirectory(path)) {
      return ofParts(path, origin);
    }
    if (!Files.isReadable(path)) {
      throw origin.refusal(Files.exists(path) ? "no permission to read it" : "no such file");
    }
    try {
      InputStream raw = new FileInputStream(path.toFile());
      if (!Files.isRegularFile(path)) {
        return ofPipe(origin.name(), origin, raw);
      }
      return new Source(
          origin, new InputFile(origin.name(), () -> again(List.of(path), origin)), raw, path);
    } catch (IOException e) {
      throw origin.unreadable(e);
    }
  }

  private static Source ofParts(Path folder, Origin origin) {
    try {
      List<Path> parts = PartFolder.parts(folder, origin);
      InputFile record = new InputFile(origin.name(), () -> again(parts, origin));
      Source source = new Source(origin, record, Files.newInputStream(parts.get(0)), parts.get(0));
      source.parts = parts;
      return source;
    } catch (IOException e) {
      throw origin.unreadable(e);
    }
  }

  /**
   * Opens a stream, which stays open.
   *
   * @param name stands in the record of inputs
   */
  public static Source of(String name, Origin origin, InputStream stream) {
    try {
      return ofPipe(name, origin, stream);
    } catch (IOException e) {
      throw origin.unreadable(e);
    }
  }

  // A pipe cannot be read twice, so it is hashed as it flows and stays open for the rest.
  private static Source ofPipe(String name, Origin origin, InputStream raw) throws IOException {
    InputStream staysOpen =
        new FilterInputStream(raw) {
          @Override
          public void close() {}
        };
    DigestInputStream hashed = InputFile.digesting(staysOpen);
    return new Source(origin, new InputFile(name, () -> hashed), hashed, null);
  }

  private static DigestInputStream again(List<Path> paths, Origin origin) {
    try {
      List<InputStream> all = new ArrayList<>();
      for (Path path : paths) {
        all.add(Files.newInputStream(path));
      }
      return InputFile.digesting(new SequenceInputStream(Collections.enumeration(all)));
    } catch (IOException e) {
      throw origin.unreadable(e);
    }
  }

  /** Returns the name for messages. */
  public Origin origin() {
    return origin;
  }

  /** Returns the record of this input. */
  public InputFile record() {
    return record;
  }

  /** Returns up to so many of the next bytes, and leaves them to be read. */
  public byte[] head(int count) throws IOException {
    bytes.mark(count);
    byte[] head = bytes.readNBytes(count);
    bytes.reset();
    return head;
  }

  /** Returns the bytes, which can be read once. This source closes them. */
  public InputStream stream() {
    return bytes;
  }

  /** Returns a file with the bytes, for formats that seek: a temporary copy where need be. */
  public Path file() throws IOException {
    if (file == null) {
      Path copy = Files.createTempFile("gfrft-", ".input");
      copy.toFile().deleteOnExit();
      resources.push(() -> Files.deleteIfExists(copy));
      try (OutputStream out = Files.newOutputStream(copy)) {
        bytes.transferTo(out);
      }
      file = copy;
    }
    return file;
  }

  /** Returns the files of a folder by their names, or else the one {@link #file}. */
  public List<Path> parts() throws IOException {
    return parts.isEmpty() ? List.of(file()) : parts;
  }

  /** Has a resource closed when this source is. */
  public void closeWith(Closeable resource) {
    resources.push(resource);
  }

  @Override
  public void close() {
    try {
      while (!resources.isEmpty()) {
        resources.pop().close();
      }
    } catch (IOException e) {
      throw origin.unreadable(e);
    }
  }

  /** GZIPInputStream drops later members of a slow pipe unless it is told that more may come. */
  private static final class Patient extends FilterInputStream {
    Patient(InputStream bytes) {
      super(bytes);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
