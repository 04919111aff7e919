package org.gfrft.io.source;

import java.io.EOFException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gfrft.io.BadFileException;
import org.gfrft.io.Fact;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Note;

/**
 * The name under which an input's notes and refusals reach the user.
 *
 * @param name the file, as the user wrote it
 * @param notes takes one line for each thing that was guessed or changed
 * @param facts takes all that is understood of the input, obvious things too
 */
public record Origin(String name, Consumer<Note> notes, Consumer<Fact> facts) {
  /** The reason for what a setting has decided. */
  public static final String AS_GIVEN = "as given";

  private static final int LISTED = 5;
  private static final int QUOTED = 40;

  /** Returns an origin whose facts nobody asks for. */
  public Origin(String name, Consumer<Note> notes) {
    this(name, notes, fact -> {});
  }

  /** Returns this origin for a trial, which tells nothing but its refusals. */
  public Origin silent() {
    return new Origin(name, note -> {});
  }

  /** Records what was understood, why, and which setting would say so. */
  public void found(String subject, String value, String reason, Optional<Hint> pin) {
    facts.accept(new Fact(subject, value, reason, pin));
  }

  /** Returns the origin of one variable of this file. */
  public Origin variable(String variable) {
    return variable.isEmpty() ? this : new Origin(name + ":" + variable, notes, facts);
  }

  /** Tells the user what was guessed or changed. */
  public void note(String message) {
    note(message, Optional.empty());
  }

  /** Tells the user what was guessed, and what would settle it. */
  public void note(String message, Hint hint) {
    note(message, Optional.of(hint));
  }

  /** Tells the user what was guessed, and what would settle it if anything can. */
  public void note(String message, Optional<Hint> hint) {
    notes.accept(new Note(name + ": " + message, hint));
  }

  /** Returns a refusal of the whole input. */
  public BadFileException refusal(String cause) {
    return refusal(cause, Optional.empty());
  }

  /** Returns a refusal of the whole input that the user can overcome. */
  public BadFileException refusal(String cause, Hint hint) {
    return refusal(cause, Optional.of(hint));
  }

  private BadFileException refusal(String cause, Optional<Hint> hint) {
    return new BadFileException(new Note(name + ": " + oneLine(cause, cause.length()), hint));
  }

  /** Returns a refusal of one place in the input, such as "line 3". */
  public BadFileException refusal(String place, String cause) {
    return at(place).refusal(cause);
  }

  /** Returns the origin of one place in the input. */
  public Origin at(String place) {
    return new Origin(name + ", " + place, notes, facts);
  }

  /** Returns the refusal for a failure to read or decode the input. */
  public BadFileException unreadable(Exception failure) {
    String cause;
    Optional<Hint> hint = Optional.empty();
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return unreadable(unchecked.getCause());
    } else if (failure instanceof EOFException) {
      cause = "the file is truncated: it ends before its data do";
    } else if (failure instanceof CharacterCodingException) {
      cause = "the text is truncated or in another encoding";
      hint = Optional.of(Hint.of("name it with {}", Remedy.ENCODING));
    } else {
      String detail = failure.getMessage();
      cause =
          "the file is damaged, truncated or unreadable"
              + (detail == null ? "" : " (" + oneLine(detail, 4 * QUOTED) + ")");
    }
    return new BadFileException(new Note(name + ": " + cause, hint), failure);
  }

  /** Returns users' text fit for a message: quoted, short, and without control characters. */
  public static String quote(String text) {
    return "'" + oneLine(text, QUOTED) + "'";
  }

  /** Returns the first few of the given names, quoted. */
  public static String list(List<String> names) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(LISTED, names.size()); i++) {
      text.append(i == 0 ? "" : ", ").append(quote(names.get(i)));
    }
    return names.size() > LISTED
        ? text + " and " + (names.size() - LISTED) + " more"
        : text.toString();
  }

  /** Returns "1 row" or "2 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String oneLine(String text, int limit) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < Math.min(limit, text.length()); i++) {
      line.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return text.length() > limit ? line + "…" : line.toString();
  }
}
