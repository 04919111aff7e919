package org.gfrft.app.io.source;

import java.io.EOFException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.function.Consumer;
import org.gfrft.api.BadInputException;

/**
 * The name under which an input's notes and refusals reach the user.
 *
 * @param name the file, as the user wrote it
 * @param notes takes one line for each thing that was guessed or changed
 */
public record Origin(String name, Consumer<String> notes) {
  private static final int LISTED = 5;
  private static final int QUOTED = 40;

  /** Returns the origin of one variable of this file. */
  public Origin variable(String variable) {
    return variable.isEmpty() ? this : new Origin(name + ":" + variable, notes);
  }

  /** Tells the user what was guessed or changed. */
  public void note(String message) {
    notes.accept(name + ": " + message);
  }

  /** Returns a refusal of the whole input. */
  public BadInputException refusal(String cause) {
    return new BadInputException(name + ": " + oneLine(cause, cause.length()));
  }

  /** Returns a refusal of one place in the input, such as "line 3". */
  public BadInputException refusal(String place, String cause) {
    return new Origin(name + ", " + place, notes).refusal(cause);
  }

  /** Returns the refusal for a failure to read or decode the input. */
  public BadInputException unreadable(Exception failure) {
    String cause;
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return unreadable(unchecked.getCause());
    } else if (failure instanceof EOFException) {
      cause = "the file is truncated: it ends before its data do";
    } else if (failure instanceof CharacterCodingException) {
      cause = "the text is truncated or in another encoding; name it with --encoding";
    } else {
      String detail = failure.getMessage();
      cause =
          "the file is damaged, truncated or unreadable"
              + (detail == null ? "" : " (" + oneLine(detail, 4 * QUOTED) + ")");
    }
    return new BadInputException(name + ": " + cause, failure);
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
