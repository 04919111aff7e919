package org.gfrft.app.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gfrft.api.Graph;
import org.gfrft.app.io.table.Gaps;
import org.gfrft.app.io.table.SignalTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published files that describe the same thing must read alike. Skipped where they are absent. */
class PublishedDataTest {
  private static final String DATA = "../../shared/data/";

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    assumeTrue(Files.isDirectory(Path.of(DATA)), "the published data sets are absent");
    reading = new Reading(folder);
  }

  @Test
  void thePemsBayDistancesGiveThePickledGraph() {
    Graph built = reading.network("--distances", DATA + "pems-bay/distances_bay_2017.csv").graph();
    Graph pickled = reading.network("--graph", DATA + "pems-bay/adj_mx_bay.pkl").graph();
    assertThat(built.ids()).isEqualTo(pickled.ids());
    assertThat(built.adjacency().toArray())
        .containsExactly(pickled.adjacency().toArray(), within(2e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "--graph, metr-la/los_adj.csv, metr-la/los_speed.csv, 2016, 773869, 64.375",
    "--graph, formats/adj_mx_la_py3.pkl, metr-la/los_speed.csv, 2016, 773869, 64.375",
    "--coords, pems-bay/graph_sensor_locations_bay.csv, pems-bay/speed_mondays_1730.csv, 26, 400001, 70",
    "--graph, pems-bay/stgcn_adj.npz, pems-bay/speed_mondays_1730.csv, 26, 400001, 70",
    "--coords, aqi36/pm25_latlng.txt, aqi36/pm25_missing.txt, 8759, 001001, 138"
  })
  void tablesMatchTheirGraphs(
      String flag, String graph, String signals, int rows, String id, double first) {
    SignalTable table =
        reading.signals(Gaps.ALLOWED, flag, DATA + graph, "--signals", DATA + signals);
    assertThat(table.values().rows()).isEqualTo(rows);
    assertThat(table.nodes().ids().get(0)).isEqualTo(id);
    assertThat(table.values().get(0, 0)).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource({
    "karate.mtx, 34, 78",
    "full_symmetric.mtx, 4, 6",
    "minnesota.mat, 2642, 3303",
    "lanl_routes.edgelist, 1358, 1347"
  })
  void graphsHaveTheirKnownSizes(String name, int nodes, int edges) {
    Graph graph = reading.network("--graph", DATA + "formats/" + name).graph();
    assertThat(graph.size()).isEqualTo(nodes);
    assertThat(graph.edges()).hasSize(edges);
  }

  @Test
  void matlabsOwnFilesRead() {
    assertThat(reading.matrix(DATA + "formats/logical_sparse.mat").row(0))
        .containsExactly(1, 1, 1, 0);
    assertThat(reading.matrix(DATA + "formats/testsparse_7.4_GLNX86.mat").row(0))
        .containsExactly(1, 2, 3, 4, 5);
    assertThat(reading.matrix(DATA + "formats/testhdf5_7.4_GLNX86.mat").get(0, 4))
        .isEqualTo(Math.PI);
  }
}
