package org.gfrft.io.source;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.io.BadFileException;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Note;

/** Refuses what cannot fit in memory before it is allocated. */
public final class MemoryGuard {
  /** The most entries that a Java array, and so a matrix, holds. */
  public static final long MAX_VALUES = Integer.MAX_VALUE - 8;

  /** A node's id and position, and a few edges, while the graph is being built. */
  private static final double BYTES_A_NODE = 400;

  /** Readings do not pack as tightly as this; only gaps and constants do. */
  private static final long MAX_VALUES_A_BYTE = 100;

  private static final double MEGABYTE = 1 << 20;
  private static final double GIGABYTE = 1 << 30;

  private MemoryGuard() {}

  /**
   * Checks that a sparse graph of so many nodes fits. Whether it can also be decomposed is checked
   * by the engine, if it comes to that.
   *
   * @param subject the file or option that asks for them
   * @throws BadInputException with the memory needed, if it does not
   */
  public static void requireGraph(String subject, long nodes) {
    double bytes = BYTES_A_NODE * nodes;
    String what = subject + ": a graph of " + nodes + " nodes";
    if (nodes > MAX_VALUES) {
      throw new BadInputException(needs(what, bytes) + "; the limit is " + MAX_VALUES + " nodes");
    }
    require(what, bytes);
  }

  /**
   * Checks that a table of numbers fits.
   *
   * @param subject the file or option that asks for it
   * @throws BadInputException with the memory needed, if it does not
   */
  public static void requireTable(String subject, long rows, long columns) {
    double values = (double) rows * columns;
    String what = subject + ": a table of " + rows + " × " + columns + " values";
    if (values > MAX_VALUES || Math.max(rows, columns) > MAX_VALUES) {
      throw new BadInputException(
          needs(what, values * Double.BYTES) + "; the limit is " + MAX_VALUES + " values");
    }
    require(what, values * Double.BYTES);
  }

  /**
   * Checks the size that a file declares for a table which may be streamed. It may have more values
   * than a whole table only if the file is large enough to hold them.
   */
  public static void requireDeclared(String subject, long rows, long columns, long fileBytes) {
    double values = (double) rows * columns;
    if (rows > MAX_VALUES || values > Math.max(MAX_VALUES, MAX_VALUES_A_BYTE * fileBytes)) {
      requireTable(subject, rows, columns);
    }
  }

  /** Returns the refusal for an input that filled the heap while it was being read. */
  public static BadInputException exhausted(String subject) {
    double heap = (double) Runtime.getRuntime().maxMemory();
    return beyondHeap(subject + ": reading it needs more memory than", heap, 4.0 * heap);
  }

  /** Returns the refusal for an input that filled the heap, and needs about so many bytes. */
  public static BadInputException exhausted(String subject, double bytes) {
    double heap = (double) Runtime.getRuntime().maxMemory();
    return bytes <= heap
        ? exhausted(subject)
        : beyondHeap(needs(subject + ": reading it", bytes) + ", more than", heap, bytes);
  }

  private static void require(String what, double bytes) {
    double heap = (double) Runtime.getRuntime().maxMemory();
    // Asking for the machine's size costs start-up time, so small inputs do not.
    if (bytes > Math.min(heap, GIGABYTE) && bytes > Machine.memory()) {
      throw new BadInputException(
          needs(what, bytes) + ", but this machine has " + size(Machine.memory()));
    }
    if (bytes > heap) {
      throw beyondHeap(needs(what, bytes) + ", more than", heap, bytes);
    }
  }

  private static String needs(String what, double bytes) {
    return what + " needs about " + size(bytes) + " of memory";
  }

  private static BadInputException beyondHeap(String needs, double heap, double bytes) {
    long gigabytes = (long) Math.ceil(1.2 * bytes / GIGABYTE);
    Hint hint = Hint.of("raise it with {}" + gigabytes + "g", Remedy.HEAP);
    return new BadFileException(new Note(needs + " the heap's " + size(heap), Optional.of(hint)));
  }

  /** Returns a number of bytes as people read it. */
  public static String size(double bytes) {
    String[] units = {"MB", "GB", "TB", "PB", "EB"};
    double amount = bytes / MEGABYTE;
    int unit = 0;
    for (; amount >= 1024 && unit < units.length - 1; unit++) {
      amount /= 1024;
    }
    // Not String.format: its classes may fail to load on a full heap, and then stay broken.
    long tenths = Math.round(10 * amount);
    return (unit == 0 ? Long.toString(Math.round(amount)) : tenths / 10 + "." + tenths % 10)
        + " "
        + units[unit];
  }

  private static final class Machine {
    static double memory() {
      return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
          ? (double) system.getTotalMemorySize()
          : Double.POSITIVE_INFINITY;
    }
  }
}
