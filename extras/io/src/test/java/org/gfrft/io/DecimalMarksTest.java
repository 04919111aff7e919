package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A decimal mark that shows only far down a file. */
class DecimalMarksTest {
  private static final int PLAIN_ROWS = 1200;

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  /** Returns the last readings of a column that begins with many times the same. */
  private double[] after(char separator, String usual, String last) {
    Stream<String> cells =
        Stream.concat(
            Collections.nCopies(PLAIN_ROWS, usual).stream(), Stream.of(last.split(" ", -1)));
    String file =
        reading.file(
            cells
                .map(cell -> cell + separator + "7\n")
                .collect(Collectors.joining("", "a" + separator + "b\n", "")));
    double[] column = reading.with(reader -> reader.table(file).read()).values().column(0);
    return Arrays.copyOfRange(column, PLAIN_ROWS, column.length);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {";!999!1.000", "`\t`!999!1.000", "|!-850!-1.020", ";!999!1,000", ";!1.000!999"})
  void aThousandNextToPlainHundredsIsRefused(char separator, String usual, String last) {
    assertThatThrownBy(() -> after(separator, usual, last))
        .hasMessageContainingAll("line 120", "column 1", "decimalMark()");
  }

  @Test
  void aFeedGoesOnWithANote() {
    String file = reading.file("a\tb\n1.125\t1\n400\t2\n");

    assertThat(
            reading
                .with(reader -> reader.table(file).gaps(Gaps.ALLOWED).live(true).read())
                .values()
                .column(0))
        .containsExactly(1.125, 400);
    assertThat(reading.notes).anyMatch(note -> note.contains("doubtful decimal mark"));
  }

  @Test
  void theUserSettlesIt() {
    reading.told(reader -> reader.decimalMark(ReaderSettings.DecimalMark.COMMA));
    assertThat(after(';', "999", "1.000")).containsExactly(1000);
  }

  @Test
  void aLateFractionShowsTheMarkForAllThatFollow() {
    assertThat(after(';', "999", "999,5 1.000 1.234,5")).containsExactly(999.5, 1000, 1234.5);
    assertThat(after('\t', "0", "0,5")).containsExactly(0.5);
    assertThat(after(';', "999", "999.5 1,000")).containsExactly(999.5, 1000);
  }

  @Test
  void aLateMarkThatContradictsAnEarlierCellIsRefused() {
    assertThatThrownBy(() -> after(';', "1.250", "2,5"))
        .hasMessageContainingAll("line 1202", "'1.250'", "decimalMark()");
  }

  @Test
  void rainAfterDryHoursIsAFraction() {
    assertThat(after(';', "0", "1.250")).containsExactly(1.25);
    assertThat(reading.notes).anyMatch(note -> note.contains("'1.250' as a decimal fraction"));
    assertThat(after(',', "999", "1.000")).containsExactly(1);
  }
}
