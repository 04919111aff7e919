package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkersTest {
  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  /** Reads 200 values from low to high, most of them low, with some others among them. */
  private void read(double low, double high, String others) {
    Stream<String> readings =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT, "%.1f", low + (high - low) * Math.pow(i / 199.0, 3)));
    String table =
        Stream.concat(readings, Stream.of(others.split(" ", -1)))
            .map(value -> value + "\n")
            .collect(Collectors.joining("", "a\n", ""));
    reading.with(reader -> reader.table(reading.file(table), Nodes.named(List.of("a"))).read());
  }

  @ParameterizedTest
  @CsvSource({
    "10,16,9999,9999",
    "0,600,999.9 999.9,999.9",
    "0,30,999.9000244140625,999.9",
    "-2,2500,-200 -200,-200",
    "0.1,2500,-200 -200,-200",
    "-30,40,-32768,-32768",
    "0,2000,-99,-99",
    "980,1030,8888 8888 5000,8888",
    "0,1,1e20,1.0E20"
  })
  void aValueFarOutsideIsNamed(double low, double high, String others, String marker) {
    read(low, high, others);
    assertThat(reading.notes).singleElement().asString().endsWith("missing() " + marker);
  }

  @Test
  void eachOfSeveralIsNamedUntilItIsDeclared() {
    read(0, 30, "-9999 9999 999.9");
    assertThat(reading.notes).hasSize(3);
    reading.notes.clear();
    reading.told(reader -> reader.missing("9999"));
    assertThatThrownBy(() -> read(0, 30, "9999")).hasMessageContaining("has no reading");
  }

  @ParameterizedTest
  @CsvSource({
    "0,12,0 0 0 0 0 0 0 0",
    "20,70,0 0 0 0 0 0",
    "0,98,99 99",
    "0,100,100 100 100",
    "0,50,400",
    "0,30,-1 -1",
    "-300,300,-310 -310"
  })
  void zerosLimitsAndSinglePeaksAreReadings(double low, double high, String others) {
    read(low, high, others);
    assertThat(reading.notes).isEmpty();
  }

  @Test
  void zerosFarFromAllReadingsAreToldOfWithoutAdvice() {
    read(980, 1030, "0 0");
    assertThat(reading.notes)
        .singleElement()
        .asString()
        .contains("exactly 0")
        .doesNotContain("missing()");
  }
}
