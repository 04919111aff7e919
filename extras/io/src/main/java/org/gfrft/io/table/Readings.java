package org.gfrft.io.table;

import java.util.List;
import java.util.Optional;
import org.gfrft.io.BadFileException;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Note;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.sniff.TableSettings;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.Origin;

/** Turns cells into readings and gaps, and watches for markers that the user did not name. */
final class Readings {
  private static final Hint IF_A_GAP = Hint.of("if it marks a gap, say so with {}", Remedy.MISSING);

  /** Sums of the squares of larger readings would overflow. */
  private static final double MAX_READING = 1e140;

  private final Origin origin;
  private final Flaws flaws;

  private final double[] markers;
  private final Extremes extremes = new Extremes();

  Readings(Origin origin, Flaws flaws, TableSettings settings) {
    this.origin = origin;
    this.flaws = flaws;
    this.markers =
        settings.missing().use().orElse(List.of()).stream()
            .mapToDouble(Numerals.PLAIN::parse)
            .toArray();
  }

  /** Returns a cell's finite number, or NaN for a gap. */
  double read(Row row, int column) {
    try {
      return parse(row, column);
    } catch (BadFileException refusal) {
      flaws.report(refusal, "it counts as a gap");
      return Double.NaN;
    }
  }

  private double parse(Row row, int column) {
    double value = row.number(column);
    for (double marker : markers) {
      // A marker such as -999.9 must also be found where it was stored in single precision.
      if (value == marker || value == (float) marker) {
        return Double.NaN;
      }
    }
    if (Double.isFinite(value)) {
      if (Math.abs(value) > MAX_READING) {
        throw origin
            .at(row.place(column))
            .refusal(Numerals.format(value) + " is beyond the limit of 1e140", IF_A_GAP);
      }
      extremes.add(value);
      return value;
    }
    if (Double.isInfinite(value)) {
      throw row.notANumber(column, origin);
    }
    if (row.isText(column)) {
      BadFileException refusal = row.notANumber(column, origin);
      throw row.text(column).chars().anyMatch(c -> c >= '1' && c <= '9')
          ? refusal
          : new BadFileException(new Note(refusal.note().text(), Optional.of(IF_A_GAP)));
    }
    return Double.NaN;
  }

  /** Notes the values that look like markers of gaps. */
  void noteMarkers() {
    extremes
        .outliers()
        .forEach(
            (value, times) -> {
              String marker = Extremes.spelled(value);
              String found =
                  times
                      + " of "
                      + extremes.count()
                      + " readings are exactly "
                      + marker
                      + ", far from the others";
              if (value == 0) {
                // Zeros are usually true readings, of rain or of boardings.
                origin.note(found);
              } else {
                origin.note(found, Hint.of("if they are gaps, say {} " + marker, Remedy.MISSING));
              }
            });
  }
}
