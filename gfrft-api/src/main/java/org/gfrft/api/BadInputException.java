package org.gfrft.api;

/**
 * Input or usage that the user can mend. The command line prints the message alone and exits with
 * status 2, so the message names the place and the cause.
 */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Refuses input for the given reason. */
  public BadInputException(String message) {
    super(message);
  }

  /** Refuses input for the given reason, keeping the failure that revealed it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
