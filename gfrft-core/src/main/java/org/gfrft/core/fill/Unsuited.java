package org.gfrft.core.fill;

import org.gfrft.api.BadInputException;

/** A filler that the user named objects to the table. */
public final class Unsuited extends BadInputException {
  private static final long serialVersionUID = 1;

  Unsuited(String filler, String reason) {
    super("filler '" + filler + "' does not suit this table: " + reason);
  }
}
