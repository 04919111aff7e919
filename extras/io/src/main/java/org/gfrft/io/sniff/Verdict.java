package org.gfrft.io.sniff;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Row;
import org.gfrft.io.source.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A role with its reason.
 *
 * @param isObvious whether it goes without a note
 * @param otherwise how to overrule it
 */
public record Verdict(Role role, String reason, boolean isObvious, Optional<Hint> otherwise) {
  static Verdict given(Role role) {
    return obvious(role, Origin.AS_GIVEN);
  }

  public static Verdict obvious(Role role, String reason) {
    return new Verdict(role, reason, true, Optional.empty());
  }

  public static Verdict guessed(Role role, String reason) {
    return new Verdict(role, reason, false, Optional.empty());
  }

  public static Verdict guessed(Role role, String reason, Hint otherwise) {
    return new Verdict(role, reason, false, Optional.of(otherwise));
  }

  /** Returns a guess that naming the sensors would overrule. */
  static Verdict aboutSensors(Role role, String reason) {
    return guessed(role, reason, Hint.of("{} names the columns of readings", Remedy.SENSORS));
  }

  /** Records it for an inspection, and notes it unless it is obvious. */
  public void report(Origin origin, String subject, Optional<Hint> pin) {
    origin.found(subject, role.name().toLowerCase(Locale.ROOT), reason, pin);
    if (!isObvious) {
      origin.note("took " + subject + " for " + role.phrase() + ": " + reason, otherwise);
    }
  }

  /** Reports it of some neighbouring rows. */
  void report(Origin origin, List<Row> rows) {
    Row first = rows.get(0);
    String place =
        rows.size() > 1
            ? first.place().replaceFirst(" (?=\\d)", "s ") + ".." + rows.get(rows.size() - 1).line()
            : first.place();
    String text = first.text(first.nextFilled(0));
    // Only a first row of numbers is in any doubt that a setting settles.
    Optional<Hint> pin =
        Optional.of(Hint.of("{}", role == Role.HEADER ? Remedy.HEADER : Remedy.NO_HEADER))
            .filter(any -> first.hasNumber() && otherwise.isPresent());
    report(origin, place + (text.isEmpty() ? "" : " " + Origin.quote(text)), pin);
  }

  // The generated equals and hashCode slow start-up by 20 ms.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Verdict that
        && role == that.role
        && isObvious == that.isObvious
        && reason.equals(that.reason)
        && otherwise.equals(that.otherwise);
  }

  @Override
  public int hashCode() {
    return reason.hashCode();
  }
}
