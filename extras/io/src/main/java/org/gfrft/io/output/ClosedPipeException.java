package org.gfrft.io.output;

/** Nobody reads the output any more, as after {@code | head}. The command should end quietly. */
public final class ClosedPipeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ClosedPipeException() {
    super("the reader of the output has gone");
  }
}
