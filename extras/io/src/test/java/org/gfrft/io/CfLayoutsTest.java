package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The CF conventions' grids and ragged arrays, in classic NetCDF and in NetCDF-4. A reading's
 * digits are its time, its layer, and its row and column or its station.
 */
@ParameterizedClass
@ValueSource(ints = {5, 4})
class CfLayoutsTest {
  private static final List<String> IDS =
      List.of("9007199254740993", "9007199254740995", "-4611686018427387905");
  private static final String CELLS = "1000,1001,1002,1010,1011,1012";

  @Parameter int format;

  private Stored read(String kind, String variable) {
    return Stored.read(Fixtures.file("cf-" + kind + "-" + format + ".nc.gz"), variable);
  }

  private static String at(int hour, Object... cells) {
    return "2024-01-01 0"
        + hour
        + ":00:00,"
        + String.join(",", Arrays.stream(cells).map(String::valueOf).toList());
  }

  @Test
  void everyVariableOfAGridHasItsCellsInTheOrderOfThePositions() {
    Stored positions = read("grid", "positions");
    assertThat(positions.header()).containsExactly("latitude", "longitude");
    assertThat(positions.lines()).containsExactly("50,7", "50,8", "50,9", "51,7", "51,8", "51,9");
    assertThat(read("grid", "plain").lines()).endsWith(at(1, CELLS));
    assertThat(read("grid", "turned").lines()).endsWith(at(1, CELLS));
    assertThat(read("grid", "height").lines()).containsExactly("0,1,2,10,11,12");
  }

  @Test
  void eachDepthOfAGridIsATable() {
    assertThat(read("grid", "volume/1").lines()).endsWith(at(1, "1100,1101,1102,1110,1111,1112"));
    assertThatThrownBy(() -> read("grid", "volume"))
        .hasMessageContainingAll("'volume/0'", "'volume/1'");
  }

  @Test
  void aRotatedGridHasItsTruePlacesAndItsStaticFieldsDoNotCompete() {
    Stored positions = read("rotated", "positions");
    assertThat(positions.header()).containsExactly("latitude", "longitude");
    assertThat(positions.lines())
        .containsExactly("50,100", "51,101", "52,102", "60,110", "61,111", "62,112");
    assertThat(read("rotated", "").lines()).endsWith(at(1, CELLS));
  }

  @Test
  void aProjectedGridIsKnownByItsAttributes() {
    Stored positions = read("projected", "positions");
    assertThat(positions.header()).containsExactly("y", "x");
    assertThat(positions.lines()).startsWith("0,0", "0,100", "0,200", "500,0");
    assertThat(read("projected", "").lines()).endsWith(at(1, CELLS));
  }

  @Test
  void stationsWithoutIdsAreNotMistakenForDepthsOrMembers() {
    assertThat(read("depths", "unplaced/16").lines())
        .containsExactly(at(0, "160,161,162"), at(1, "1160,1161,1162"));
    assertThat(read("depths", "members/1").lines()).endsWith(at(1, "1010,1011,1012"));
  }

  @Test
  void observationsMayComeBeforeTheirStations() {
    List<String> expected =
        List.of(
            at(0, IDS.get(0), 0),
            at(1, IDS.get(1), 1),
            at(2, IDS.get(2), 2),
            at(3, IDS.get(0), 1000),
            at(5, IDS.get(2), 1002));
    assertThat(read("observed", "v").lines()).isEqualTo(expected);
    assertThat(read("observed", "turned").lines()).isEqualTo(expected);
    assertThat(read("observed", "deep/1").column(2))
        .containsExactly("10", "11", "12", "1010", "1012");
  }

  @Test
  void anIndexedArrayHasDepthsAndRoomThatIsNotUsed() {
    assertThat(read("indexed", "v/1").lines())
        .containsExactly(at(0, IDS.get(2), 12), at(2, IDS.get(1), 2011));
  }

  @Test
  void countsBeyondTheObservationsAreRefused() {
    assertThatThrownBy(() -> read("overcounted", "v"))
        .hasMessageContaining("row_size: it counts more observations than the 3");
  }

  @Test
  void idsOf64BitsKeepEveryDigit() {
    assertThat(read("limits", "single").header()).isEqualTo(IDS);
  }

  @Test
  void aValueAtItsLimitIsValidInEitherPrecision() {
    assertThat(read("limits", "single").lines())
        .containsExactly(at(0, (double) 0.1f, (double) 99.9f, 50), at(1, ",,50"));
    assertThat(read("limits", "double").lines())
        .containsExactly(at(0, "0.1,99.9,50"), at(1, ",,50"));
  }

  @Test
  void unsignedNumbersHaveOnlyTheGapsThatTheyDeclare() {
    assertThat(read("limits", "unsigned").lines())
        .containsExactly(at(0, "1,32769,"), at(1, "0,32768,65534"));
  }
}
