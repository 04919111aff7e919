package org.gfrft.io.format;

import java.io.EOFException;
import java.util.concurrent.Callable;
import org.gfrft.api.BadInputException;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/** The border to a library that decodes a file: whatever damage makes it throw is a refusal. */
public final class Decoding {
  private Decoding() {}

  public static <T> T of(Origin origin, Callable<T> step) {
    try {
      return step.call();
    } catch (Exception e) {
      Throwable root = e;
      while (root.getCause() != null && !(root instanceof BadInputException)) {
        root = root.getCause();
      }
      if (root instanceof BadInputException refusal) {
        throw refusal;
      }
      throw origin.unreadable(root instanceof Exception cause ? cause : e);
    } catch (StackOverflowError e) {
      throw origin.refusal("the file is damaged: its parts nest without end");
    } catch (InternalError e) {
      // The JVM's way to report a read beyond the end of a mapped file.
      throw origin.unreadable(new EOFException());
    } catch (OutOfMemoryError e) {
      throw MemoryGuard.exhausted(origin.name());
    }
  }
}
