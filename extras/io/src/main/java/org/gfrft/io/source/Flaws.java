package org.gfrft.io.source;

import java.util.Optional;
import org.gfrft.io.BadFileException;
import org.gfrft.io.Note;

/**
 * Decides what a cell or a row that cannot be read does: it ends the reading, or a feed goes on.
 */
public final class Flaws {
  /** A sensor that is broken for good must not bury the other notes. */
  private static final int MOST_NOTES = 100;

  private final Origin origin;
  private final boolean tolerated;
  private long count;

  public Flaws(Origin origin, boolean tolerated) {
    this.origin = origin;
    this.tolerated = tolerated;
  }

  public boolean areTolerated() {
    return tolerated;
  }

  /**
   * Raises a refusal, or notes it.
   *
   * @param outcome what happens instead, such as "it counts as a gap"
   */
  public void report(BadFileException refusal, String outcome) {
    if (!tolerated) {
      throw refusal;
    }
    if (++count <= MOST_NOTES) {
      origin.notes().accept(new Note(refusal.note().text() + "; " + outcome, Optional.empty()));
    } else if (count % MOST_NOTES == 0 && Long.bitCount(count / MOST_NOTES) == 1) {
      origin.note(
          count
              + " cells or rows could not be read so far; the first "
              + MOST_NOTES
              + " were named");
    }
  }
}
