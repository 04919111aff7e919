package org.gfrft.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.gfrft.api.BadInputException;
import org.jspecify.annotations.Nullable;

/** One destination of a command, from {@link Outputs#open}. Its methods throw no IOException. */
public final class Output {
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final OutputStream destination;
  private final boolean owned;
  private final @Nullable Draft draft;
  private final Outputs group;
  private final @Nullable GZIPOutputStream gzip;
  private final OutputStream buffered;
  private final Sink sink = new Sink();
  private boolean abandoned;

  Output(String name, OutputStream destination, boolean owned, @Nullable Draft draft, Outputs group)
      throws IOException {
    this.name = name;
    this.destination = destination;
    this.owned = owned;
    this.draft = draft;
    this.group = group;
    this.gzip = name.toLowerCase(Locale.ROOT).endsWith(".gz") ? new QuickGzip(destination) : null;
    this.buffered = new BufferedOutputStream(gzip == null ? destination : gzip, BUFFER);
  }

  /** Returns the name for messages. */
  public String name() {
    return name;
  }

  /** Returns whether the name ends in the given suffix, such as ".npy", before any ".gz". */
  public boolean hasSuffix(String suffix) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(suffix) || lower.endsWith(suffix + ".gz");
  }

  /** Writes text as UTF-8. */
  public void print(String text) {
    write(text.getBytes(UTF_8));
  }

  /** Writes bytes. */
  public void write(byte[] bytes) {
    sink.write(bytes, 0, bytes.length);
  }

  /** Writes a range of bytes. */
  public void write(byte[] bytes, int offset, int length) {
    sink.write(bytes, offset, length);
  }

  /** Returns this output as a stream, for libraries. Closing it does nothing. */
  public OutputStream stream() {
    return sink;
  }

  /** Passes on what has been written, for a reader who waits at the other end of a pipe. */
  public void flush() {
    try {
      if (!abandoned && draft == null) {
        buffered.flush();
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  boolean canOverwrite() {
    return draft != null && gzip == null;
  }

  void overwriteStart(byte[] bytes) {
    try {
      buffered.flush();
      Objects.requireNonNull(draft).overwriteStart(bytes);
    } catch (IOException e) {
      fail(e);
    }
  }

  boolean isAbandoned() {
    return abandoned;
  }

  void complete() {
    if (abandoned) {
      return;
    }
    try {
      buffered.flush();
      if (gzip != null) {
        gzip.finish();
      }
      if (draft != null) {
        draft.complete();
      } else if (owned) {
        destination.close();
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  private void fail(IOException failure) {
    // Java gives no error number, only the system's words: "Broken pipe", "The pipe has ended".
    if (draft != null || !String.valueOf(failure.getMessage()).contains("pipe")) {
      throw failure(name, failure);
    }
    abandoned = true;
    group.pipeClosed();
  }

  static BadInputException failure(String name, IOException failure) {
    String cause = failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      cause = "its folder does not exist";
    } else if (failure instanceof AccessDeniedException) {
      cause = "no permission";
    } else if (failure instanceof FileSystemException refused && refused.getReason() != null) {
      cause = refused.getReason();
    }
    return new BadInputException("cannot write " + name + ": " + cause, failure);
  }

  private final class Sink extends OutputStream {
    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        if (!abandoned) {
          buffered.write(bytes, offset, length);
        }
      } catch (IOException e) {
        fail(e);
      }
    }
  }

  /** Digits barely shrink further at the slower levels. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream bytes) throws IOException {
      super(bytes, BUFFER, /* syncFlush= */ true);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
