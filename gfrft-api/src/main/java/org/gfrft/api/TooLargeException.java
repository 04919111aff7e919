package org.gfrft.api;

import java.util.OptionalLong;

/**
 * A graph or tile that is too large to decompose here. Tiles, or smaller ones, are the way out.
 *
 * @since 1.1
 */
public final class TooLargeException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final long heapNeeded;

  /** Refuses a graph for which no larger heap would do. */
  public TooLargeException(String message) {
    this(message, 0);
  }

  /** Refuses a graph that a heap of so many bytes would hold. */
  public TooLargeException(String message, long heapNeeded) {
    super(message);
    this.heapNeeded = heapNeeded;
  }

  /** Returns the bytes of heap with which the run would fit, if a larger heap is all it takes. */
  public OptionalLong heapNeeded() {
    return heapNeeded == 0 ? OptionalLong.empty() : OptionalLong.of(heapNeeded);
  }
}
