package org.gfrft.io;

import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A file that cannot be used as it was asked for. The message is the {@link #note} in Java's terms.
 *
 * @since 1.1
 */
public final class BadFileException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final String text;
  private final @Nullable Hint hint;

  /** Refuses a file for the given reason. */
  public BadFileException(Note note) {
    super(note.toString());
    this.text = note.text();
    this.hint = note.hint().orElse(null);
  }

  /** Refuses a file for the given reason, keeping the failure that revealed it. */
  public BadFileException(Note note, Throwable cause) {
    this(note);
    initCause(cause);
  }

  /** Returns the reason of any refusal, with its hint if it has one. */
  static Note noteOf(BadInputException refusal) {
    return refusal instanceof BadFileException file
        ? file.note()
        : new Note(String.valueOf(refusal.getMessage()), Optional.empty());
  }

  /** Returns a refusal with some words put before its reason. It keeps the hint. */
  static BadFileException prefixed(String words, BadInputException refusal) {
    Note note = noteOf(refusal);
    return new BadFileException(new Note(words + note.text(), note.hint()), refusal);
  }

  /** Returns the reason and the hint apart. */
  public Note note() {
    return new Note(text, Optional.ofNullable(hint));
  }
}
