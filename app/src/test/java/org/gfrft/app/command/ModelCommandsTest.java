package org.gfrft.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** fit, sample, reconstruct and place, as a user runs them. */
class ModelCommandsTest {
  private static final String FIT =
      "fit --graph ~/graph.csv --history ~/past.csv --out ~/model.npz";
  private static final String SAMPLE =
      "sample --model ~/model.npz --signals ~/today.csv --out ~/samples.csv";
  private static final String RECONSTRUCT =
      "reconstruct --model ~/model.npz --samples ~/samples.csv";

  private Shell shell;

  /**
   * The columns are in another order than the graph's, and every row is a level plus a constant.
   */
  @BeforeEach
  void writeFiles(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    shell.write("graph.csv", "source,target", "a,b", "b,c", "c,d");
    shell.write(
        "past.csv",
        "time,d,b,a,c",
        "8:00,4,2,1,3",
        "8:05,6,4,3,5",
        "8:10,5,3,2,4",
        "8:15,9,7,6,8",
        "8:20,7,5,4,6");
    shell.write("today.csv", "time,a,b,c,d", "9:00,5,6,7,8", "9:05,0,1,2,3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--sampler spectral",
        "--sampler principal",
        "--sampler nodes",
        "--order each",
        "--order 0.4 --normalize center"
      })
  void rowsComeBackWithTheirLabelsInTheHistorysOrder(String flags) throws IOException {
    assertThat(shell.run(FIT + " -k 1 " + flags).output()).contains("validation error");
    shell.run(SAMPLE).output();

    Map<String, String> row = shell.run(RECONSTRUCT + " --std ~/std.csv").records().get(1);

    assertThat(row.keySet()).containsExactly("time", "d", "b", "a", "c");
    assertThat(row).containsEntry("time", "9:05");
    assertThat(Double.parseDouble(row.get("c"))).isCloseTo(2, within(1e-4));
    assertThat(Double.parseDouble(shell.read("std.csv").records().get(0).get("c")))
        .isBetween(0.0, 1e-3);
  }

  @Test
  void aNodeModelTakesThoseSensorsOwnReadings() throws IOException {
    shell.run(FIT + " --sampler nodes --at b").output();
    shell.write("samples.csv", "time,b", "9:00,11");

    assertThat(Double.parseDouble(shell.run(RECONSTRUCT).records().get(0).get("d")))
        .isCloseTo(13, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --order each"})
  void aNodeModelNeedsNoOtherNodeEvenWithoutHistory(String order) throws IOException {
    shell
        .run("fit --graph ~/graph.csv --sampler nodes --at b,d --out ~/model.npz" + order)
        .output();
    shell.write("today.csv", "time,a,b,d", "9:00,,60,60", "9:05,1,,2");

    shell.run(SAMPLE).isRefusal("node 'b'", "row 1");
    shell.run(SAMPLE + " --rows 0").output();

    assertThat(shell.read("samples.csv").out()).isEqualTo("time,b,d\n9:00,60,60\n");
    assertThat(shell.run(RECONSTRUCT).out()).isEqualTo("time,a,b,c,d\n9:00,60,60,60,60\n");
  }

  @Test
  void aReadingTooLargeToSquareIsRefusedAtItsCell() throws IOException {
    shell.write("past.csv", "a,b,c,d", "1,2,3,4", "1,2e200,3,4");

    shell.run(FIT).isRefusal("past.csv, line 3, column 2", "1e140");
  }

  @Test
  void aHistoryThatNeverVariesGetsANote() {
    assertThat(shell.run(FIT + " --history-rows 0").err())
        .contains("never varies")
        .doesNotContain("by validation");
  }

  @Test
  void withoutHistoryEachRowKeepsItsMean() throws IOException {
    assertThat(shell.run("fit --graph ~/graph.csv --out ~/model.npz").err())
        .contains("the order is 1");
    shell.run(SAMPLE).output();

    assertThat(shell.read("samples.csv").records().get(0)).hasSize(3).containsEntry("mean", "6.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-k 2 --order 0.5",
        "-k 3 --order 1",
        "-k 2 --order 1 --prior smoothness",
        "-k 2 --sampler nodes"
      })
  void samplesOfAnotherModelAreRefused(String other) {
    shell.run(FIT + " -k 2 --order 1").output();
    shell.run(SAMPLE).output();
    shell.run(FIT + " " + other).output();

    Shell.Ended refused = shell.run(RECONSTRUCT);
    refused.isRefusal("no samples of the model", "model.npz", "samples.csv");
    assertThat(refused.err()).doesNotContain("--by-position", "gfrft fill");
  }

  @Test
  void aPriorWithNoVarianceHasNoDeviations() {
    shell.run(FIT + " --prior subspace").output();
    shell.run(SAMPLE).output();

    shell.run(RECONSTRUCT + " --std ~/std.csv").isRefusal("no variance");
  }

  @Test
  void aDamagedModelIsRefusedOrReadWhole() throws IOException {
    shell.run(FIT + " -k 2 --order 1").output();
    shell.run(SAMPLE).output();
    String expected = shell.run(RECONSTRUCT).output();
    Path model = shell.folder().resolve("model.npz");
    byte[] whole = Files.readAllBytes(model);
    Random random = new Random(1);

    for (int round = 0; round < 80; round++) {
      byte[] damaged =
          Arrays.copyOf(
              whole, round % 4 == 0 ? 1 + random.nextInt(whole.length - 1) : whole.length);
      // Half of the flips fall among the small arrays and the directory, at the end.
      int at = damaged.length - 1 - random.nextInt(round % 2 == 0 ? damaged.length : 1500);
      damaged[at] = (byte) (damaged[at] ^ (1 << random.nextInt(8)));
      Files.write(model, damaged);
      Shell.Ended ended = shell.run(RECONSTRUCT);
      if (ended.status() == 0) {
        assertThat(ended.out()).isEqualTo(expected);
      } else {
        ended.isRefusal("model.npz");
      }
    }
  }

  @Test
  void placeKeepsAndForbids() {
    String place = "place --graph ~/graph.csv --format csv -k ";

    assertThat(shell.run(place + "2 --keep a --forbid c,d").records())
        .extracting(row -> row.get("node"))
        .containsExactly("a", "b");
    shell.run(place + "3 --forbid c,d").isRefusal("2 nodes are not forbidden");
    shell.run(place + "2 --keep a --forbid a").isRefusal("both kept and forbidden");
  }

  /**
   * There are more rows than one batch holds, and the breaks put the blocks out of step with it.
   */
  @Test
  void blocksStreamAcrossBatchesAndBreaksWithTheirLabels() throws IOException {
    List<String> lines = new ArrayList<>(List.of("time,a,b,c,d"));
    for (int row = 0; row < 33_001; row++) {
      lines.add((row + 50 * (row / 10_001)) + "," + row % 7 + "," + row % 5 + ",1," + row % 3);
    }
    shell.write("today.csv", lines.toArray(String[]::new));
    assertThat(shell.run(FIT + " -k 4 --block 3 --order 0.5").output())
        .contains("rows alone", "blocks of 3 rows");
    shell.run(SAMPLE).output();

    List<Map<String, String>> samples = shell.read("samples.csv").records();
    List<Map<String, String>> rows = shell.run(RECONSTRUCT).records();

    // Each of the three stretches of 10,001 rows leaves two rows over, and the last 2998 leave one.
    assertThat(samples).filteredOn(row -> row.get("block_row").equals("0")).hasSize(7);
    assertThat(rows).hasSize(33_001);
    for (int row : new int[] {0, 10_000, 32_767, 32_768, 33_000}) {
      assertThat(rows.get(row)).containsEntry("time", lines.get(row + 1).split(",", -1)[0]);
      assertThat(Double.parseDouble(rows.get(row).get("a"))).isCloseTo(row % 7, within(1e-4));
    }
    shell.run(RECONSTRUCT + " --rows 1..5").isRefusal("samples.csv", "row 1 of one is missing");
  }

  @Test
  void theJointTransformHasAnInverse() {
    String transform = "transform --graph ~/graph.csv --order 0.3 --block 2 --time-order 0.6";
    shell.run(transform + " --signals ~/past.csv --out ~/spectra.csv").output();

    Map<String, String> row =
        shell.run(transform + " --signals ~/spectra.csv --inverse").records().get(3);

    assertThat(Double.parseDouble(row.get("d"))).isCloseTo(9, within(1e-10));
    shell
        .run("transform --graph ~/graph.csv --signals ~/past.csv --time-order 2")
        .isRefusal("--block");
  }
}
