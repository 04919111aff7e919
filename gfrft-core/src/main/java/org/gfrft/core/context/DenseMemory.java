package org.gfrft.core.context;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.gfrft.api.TooLargeException;

/**
 * The memory that there is for the N×N matrices of a decomposed graph, and of a search on it.
 *
 * @param heap the most bytes that the heap can take
 * @param machine the bytes of the machine or container, which are slow to ask for
 */
public record DenseMemory(long heap, LongSupplier machine) {
  /** Beyond this, a matrix and LAPACK's workspace no longer fit an array. */
  private static final int MOST_NODES = 46_338;

  /** Up to here the matrices are small beside the JVM itself. */
  private static final int SMALL = 512;

  private static final double MATRICES_IN_HEAP = 8;

  /** With the native back end's copy, result and workspace, which lie outside the heap. */
  private static final double MATRICES_IN_ALL = 11;

  private static final double MEGABYTE = 1 << 20;
  private static final double GIGABYTE = 1 << 30;

  /** The JVM, the libraries and the heap's young generation. */
  private static final double OVERHEAD = 230 * MEGABYTE;

  /** Returns this process's memory. */
  public static DenseMemory here() {
    return new DenseMemory(Runtime.getRuntime().maxMemory(), DenseMemory::machineSize);
  }

  private static long machineSize() {
    return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
        ? system.getTotalMemorySize()
        : Long.MAX_VALUE;
  }

  /** Returns how many graphs of a size fit at once, up to a wanted number. */
  public int room(int nodes, int wanted) {
    int count = wanted;
    while (count > 0 && !(fitsHeap(nodes, count) && fitsMachine(nodes, count))) {
      count--;
    }
    return count;
  }

  /** Refuses a graph that does not fit, with the memory that it needs. */
  public void require(int nodes) {
    String needs = "decomposing " + nodes + " nodes at once needs about ";
    String inAll = needs + size(inAll(nodes, 1)) + " of memory";
    String advice = "; cut the graph into small tiles";
    if (nodes > MOST_NODES) {
      throw new TooLargeException(inAll + ", and the limit is " + MOST_NODES + " nodes" + advice);
    }
    if (!fitsMachine(nodes, 1)) {
      throw new TooLargeException(
          inAll + ", but this machine has " + size((double) machine.getAsLong()) + advice);
    }
    if (!fitsHeap(nodes, 1)) {
      double bytes = MATRICES_IN_HEAP * matrix(nodes);
      throw new TooLargeException(
          needs + size(bytes) + " of memory, more than the heap's " + size((double) heap) + advice,
          (long) bytes);
    }
  }

  private boolean fitsHeap(int nodes, int count) {
    return (nodes <= SMALL && count == 1) || count * MATRICES_IN_HEAP * matrix(nodes) <= heap;
  }

  private boolean fitsMachine(int nodes, int count) {
    double bytes = inAll(nodes, count);
    // A heap's limit is normally below the machine's size, so little need not be asked about.
    return nodes <= SMALL
        || bytes <= Math.min((double) heap, GIGABYTE)
        || bytes <= machine.getAsLong();
  }

  private static double inAll(int nodes, int count) {
    return OVERHEAD + count * MATRICES_IN_ALL * matrix(nodes);
  }

  private static double matrix(int nodes) {
    return (double) Double.BYTES * nodes * nodes;
  }

  private static String size(double bytes) {
    if (bytes < GIGABYTE) {
      return Math.round(bytes / MEGABYTE) + " MB";
    }
    boolean tera = bytes >= 1024 * GIGABYTE;
    return String.format(
        Locale.ROOT, tera ? "%.1f TB" : "%.1f GB", bytes / GIGABYTE / (tera ? 1024 : 1));
  }
}
