package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Made-up values in the layouts of well-known data sets. */
class PublishedLayoutsTest {
  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  @Test
  void roadDistancesWithoutAHeaderGiveTheKernelOfDcrnn() {
    String file =
        reading.file(
            "510001,510001,0.0\n510017,510017,0.0\n510030,510030,0.0\n510001,510017,300.0\n510017,510001,500.0\n510017,510030,400.0\n510030,510001,3000.0\n");
    // The mean is 600, and the squared deviations add up to 6,980,000.
    double variance = 6_980_000 / 7.0;
    Graph graph = reading.network(reader -> reader.distances(file)).graph();
    assertThat(graph.ids()).containsExactly("510001", "510017", "510030");
    assertThat(graph.adjacency().row(1))
        .containsExactly(
            new double[] {
              (Math.exp(-90_000 / variance) + Math.exp(-250_000 / variance)) / 2,
              0,
              Math.exp(-160_000 / variance) / 2
            },
            within(1e-15));
    assertThat(graph.adjacency().get(0, 2)).isZero();
  }

  @Test
  void aHeaderOfLongNumbersNamesTheNodesOfABareMatrix() {
    SignalTable table =
        reading.tableWithGaps(
            Reading.PATH,
            "881869,867541,867542,817447\n61.375,66.625,68.125,60.5\n62.5,67.25,65.5,63.75\n");
    assertThat(table.nodes().ids()).containsExactly("881869", "867541", "867542", "817447");
    assertThat(table.values().column(0)).containsExactly(61.375, 62.5);
  }

  @Test
  void stationsKeepTheirLeadingZerosBesideTimesAndGaps() {
    String places =
        reading.file(
            "sensor_id,latitude,longitude\n002002,41.1,115.2\n002001,41.3,115.4\n002003,41.2,115.7\n");
    String hours =
        reading.file(
            "datetime,002001,002002,002003\n2015/06/01 01:00:00,120,,95\n2015/06/01 02:00:00,118,87,\n");
    SignalTable table =
        reading.with(
            reader ->
                reader
                    .table(hours, reader.coordinates(places).read().nodes())
                    .gaps(Gaps.ALLOWED)
                    .read());
    assertThat(table.nodes().ids()).containsExactly("002001", "002002", "002003");
    assertThat(table.values())
        .isEqualTo(
            Matrix.ofRows(new double[] {120, Double.NaN, 95}, new double[] {118, 87, Double.NaN}));
    double[] times = table.times().orElseThrow();
    assertThat(times[1] - times[0]).isEqualTo(3600);
  }

  @Test
  void aPatternMatrixListsEachEdgeOnce() {
    Graph graph =
        reading.graph(
            "%%MatrixMarket matrix coordinate pattern symmetric\n% a star\n4 4 3\n2 1\n3 1\n4 1\n");
    assertThat(graph.degrees()).containsExactly(3, 1, 1, 1);
  }
}
