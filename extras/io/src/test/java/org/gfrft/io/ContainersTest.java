package org.gfrft.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.core.Layout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What NetCDF, HDF5, pandas, MATLAB and NumPy store beside and around the numbers. */
class ContainersTest {
  private static final Matrix SIGNALS =
      Matrix.ofRows(new double[] {1.5, 2, 3, 4}, new double[] {5, 6, 7, 1008.25});
  private static final List<List<String>> TIMES =
      List.of(List.of("2024-01-31 23:30:00"), List.of("2024-02-01 00:30:00"));

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  private SignalTable signals(String name) {
    return reading.signals(Gaps.ALLOWED, reading.file(Reading.NAMED_PATH), Fixtures.file(name));
  }

  private Matrix adjacency(String name) {
    return reading.network(reader -> reader.graph(Fixtures.file(name))).graph().adjacency();
  }

  static List<String> netcdf() {
    return Fixtures.startingWith("signals-").stream().filter(name -> name.contains(".nc")).toList();
  }

  @ParameterizedTest
  @MethodSource("netcdf")
  void everyNetcdfLayoutHasItsTimes(String name) {
    SignalTable table = signals(name);
    assertThat(table.labels()).isEqualTo(TIMES);
    assertThat(table.times()).isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gaps-1.nc", "gaps-4.nc.gz"})
  void netcdfMarksGapsInSeveralWays(String name) {
    SignalTable table = signals(name + ":speed");
    assertThat(table.values().toArray())
        .containsExactly(NaN, 7, NaN, NaN, NaN, NaN, NaN, NaN, 2, 3, 4, 1);
    assertThat(table.labels().get(1)).containsExactly("2024-01-31 23:30:00-06:00");
    assertThat(signals(name + ":count").values().row(0)).containsExactly(1, 2, 3, 200);
    assertThatThrownBy(() -> signals(name)).hasMessageContainingAll("'speed'", "'count'");
  }

  @ParameterizedTest
  @CsvSource({
    "signals-packed-1.nc, b, 2, 52",
    "signals-ragged-4.nc.gz, b, 2, 52",
    "signals-grid.nc, 1, 8, 50"
  })
  void netcdfGivesThePositionsOfItsStations(String name, String id, double x, double y) {
    Network network = reading.network(reader -> reader.coordinates(Fixtures.file(name)));
    Layout layout = network.layout().orElseThrow();
    assertThat(network.graph().ids().get(1)).isEqualTo(id);
    assertThat(new double[] {layout.x(1), layout.y(1)}).containsExactly(x, y);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fixed", "roomy", "long", "wide", "both"})
  void chunksLieWhereTheyWereWrittenAndTheOthersAreGaps(String dataset) {
    Matrix expected =
        Matrix.of(300, 4, (i, j) -> List.of(0, 7, 8, 299).contains(i) ? 4 * i + j + 1 : NaN);
    assertThat(signals("chunks-earliest.h5.gz:" + dataset).values()).isEqualTo(expected);
    assertThat(signals("chunks-latest.h5.gz:" + dataset).values()).isEqualTo(expected);
    assertThat(reading.notes).anyMatch(note -> note.contains("never written"));
  }

  @ParameterizedTest
  @CsvSource({
    "zone, time, 2024-02-01 00:30:00-07:00",
    "utc, time, 2024-02-01 00:30:00+00:00",
    "offset, time, 2024-02-01 00:30:00-03:30",
    "months, time, 2024-02",
    "quarters, time, 2024Q1",
    "weeks, time, 2024-02-07",
    "hours, time, 2024-02-01 00:00",
    "durations, time, 24:30:00",
    "steps, Schritt ü, 20",
    "turned, '', 2024-02-01 00:30:00",
    "turned_months, '', 2024-02",
    "days, time, 2024-02-01",
    "stacked, time, 2024-02-01 00:30:00",
    "long, time, 2024-02-01 00:30:00"
  })
  void aFrameHasItsLabelsInEitherFormat(String key, String header, String last) {
    for (String file : List.of("labels-fixed.h5.gz:", "labels-table.h5.gz:")) {
      SignalTable table = signals(file + key);
      assertThat(table.values()).as(file).isEqualTo(SIGNALS);
      assertThat(table.columns().labelHeaders()).as(file).containsExactly(header);
      assertThat(table.labels().get(1)).as(file).containsExactly(last);
    }
  }

  @Test
  void netcdfOfOneMomentKeepsItsStations() {
    assertThat(signals("moment.nc").values().toArray()).containsExactly(SIGNALS.row(0));
  }

  @Test
  void aDeclaredSizePastTheLimitIsRefusedBeforeAnyRow() {
    assertThatThrownBy(() -> Stored.read(Fixtures.file("cf-unwritten.nc.gz"), "v"))
        .hasMessageContainingAll("cf-unwritten.nc.gz:v", "2000000000 × 3", "the limit is");
  }

  @Test
  void aChunkThatFailsItsChecksumIsRefused() throws IOException {
    byte[] bytes = Fixtures.bytes("signals-checked.h5.gz");
    bytes[bytes.length - 6]++;
    assertThatThrownBy(() -> reading.matrix(reading.file(bytes))).hasMessageContaining("checksum");
  }

  @Test
  void aFrameMayHaveTwoRowsOfNames() {
    reading.told(settings -> settings.value("flow"));
    assertThat(signals("labels-fixed.h5.gz:levels").values()).isEqualTo(SIGNALS.times(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"labels-fixed.h5.gz", "labels-table.h5.gz"})
  void idsBeyondAsciiMatch(String name) {
    Nodes nodes = Nodes.named(List.of("d", "北京", "Łódź", "Zürich"));
    SignalTable table = reading.with(r -> r.table(Fixtures.file(name + ":umlauts"), nodes).read());
    assertThat(table.values().row(0)).containsExactly(4, 3, 2, 1.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cells.mat:graphs/1.W",
        "cells.mat:graphs/1",
        "cells.mat:structs/1.W",
        "cells-7.3.mat.gz:graphs/1.W"
      })
  void aNameReachesIntoCells(String name) {
    assertThat(adjacency(name)).isEqualTo(Reading.ADJACENCY);
  }

  @Test
  void cellsCompeteOnlyWithEachOther() {
    assertThat(adjacency("cells.mat")).isEqualTo(Reading.ADJACENCY.times(3));
    assertThatThrownBy(() -> adjacency("cells.mat:graphs"))
        .hasMessageContainingAll("'graphs/0'", "'graphs/1'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"days.mat", "days.npz:first", "days.npz:last/day-slot-sensor"})
  void theDaysOfEachSensorAreOneSeries(String name) {
    assertThat(signals(name).values()).isEqualTo(Matrix.of(54, 4, (t, sensor) -> 54 * sensor + t));
  }

  @Test
  void aPickleKeepsTheOrderOfItsAxes() {
    assertThat(signals("turned.pkl:1").values()).isEqualTo(SIGNALS);
  }
}
