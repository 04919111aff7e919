package org.gfrft.app.command;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** compare over lists of settings and over data sets, with blocks, planes and tiles. */
class SweepsTest {
  private static final String FEW =
      " --orders 0.5 --filter g1 --mode unconstrained --baseline none";
  private static final String FILES = " --graph ~/graph.csv --signals ~/rows.csv";
  private static final String LEARNED =
      FILES + " --rows 60.. --history ~/rows.csv --history-rows 0..59 --prior learned" + FEW;

  private Shell shell;

  @BeforeEach
  void generate(@TempDir Path folder) {
    shell = new Shell(folder);
    shell
        .run(
            "generate --nodes 16 --pattern readings --count 72 --out ~/rows.csv --out-graph ~/graph.csv")
        .output();
  }

  private List<Map<String, String>> csv(String flags) {
    return shell.run("compare " + flags.strip() + " --format csv").records();
  }

  private static Map<String, String> overall(List<Map<String, String>> rows) {
    return rows.stream().filter(row -> row.get("signal").equals("all")).findFirst().orElseThrow();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void eachRowsSettingsGiveThatRowAgain() {
    String fixed = "--nodes 12 --prior smoothness" + FEW;
    List<Map<String, String>> rows =
        csv(
            fixed
                + " --seed 1,2 --transform laplacian,normalized --sampler spectral,nodes --noise 0,0.1");

    assertThat(rows).hasSize(16 * 3).doesNotHaveDuplicates();
    for (int run = 0; run < 16; run += 3) {
      Map<String, String> row = rows.get(3 * run);
      String flags =
          Stream.of("seed", "transform", "sampler", "node_noise")
              .map(name -> " --" + name.replace("node_", "") + " " + row.get(name))
              .collect(joining());
      assertThat(csv(fixed + flags).get(0)).isEqualTo(row);
    }
  }

  @Test
  void theColumnsNameTheDefaultsThatRan() {
    Map<String, String> row = csv("--nodes 12" + FEW).get(0);
    String flags =
        Stream.of("normalize", "seed", "trials", "transform", "sampler", "block")
            .map(name -> " --" + name + " " + row.get(name))
            .collect(joining());

    assertThat(csv("--nodes 12 --network " + row.get("graph") + flags + FEW).get(0)).isEqualTo(row);
    assertThat(row).containsEntry("data", "generated").containsEntry("tile", "");
  }

  @Test
  void aLaterListReplacesAnEarlierOne() throws IOException {
    shell.write(
        "noisy.args", "--nodes 12 --noise 0.1,0.2 --refine --missing -9 --missing \"\" --header");

    assertThat(csv("@~/noisy.args --noise 0.3" + FEW))
        .extracting(row -> row.get("node_noise"))
        .containsOnly("0.3");
  }

  @Test
  void dataSetsKeepTheirOwnFlagsAndShareOneTable() throws IOException {
    shell.write("town.args", FILES.replace("~", shell.folder().toString()), "--rows 3 -k 5");
    shell.write("ring.args", "--network ring --nodes 10 --normalize unit # a comment");
    String both = "--data ~/town.args,~/ring.args --prior smoothness" + FEW;

    List<Map<String, String>> rows = csv(both + " --curves ~/curves.csv");

    assertThat(rows)
        .extracting(row -> row.get("data") + " " + row.get("k") + " " + row.get("normalize"))
        .containsOnly("town 5 center", "ring 2 unit");
    assertThat(rows.get(0).get("mse_best_db"))
        .isEqualTo(
            csv(FILES + " --rows 3 -k 5 --prior smoothness" + FEW).get(0).get("mse_best_db"));
    assertThat(shell.read("curves.csv").records())
        .extracting(row -> row.get("data"))
        .containsExactly("town", "town", "ring", "ring");
    assertThat(shell.run("compare " + both + " --format markdown").output())
        .contains("town, K = 5 | g1, best order / error: ring, K = 2 |");
  }

  @Test
  void timesGainIsMeasuredAtOrderOneAgainstRowsAlone() {
    double alone = number(overall(csv(LEARNED)), "mse_gft_db");

    Map<String, String> row = overall(csv(LEARNED + " --block 4"));

    assertThat(number(row, "mse_rows_alone_db")).isCloseTo(alone, within(1e-9));
    assertThat(number(row, "time_gain_db"))
        .isCloseTo(alone - number(row, "mse_gft_db"), within(1e-9))
        .isNotZero();
    assertThat(csv(LEARNED + " --block 1,4 --time-order 0.9,1"))
        .extracting(one -> one.get("block") + " " + one.get("time_order"))
        .containsOnly("1 1", "4 0.9", "4 1");
  }

  @Test
  void noBlockSpansABreakInTime() throws IOException {
    shell.write("timed.csv", "time,a,b,c", "0,1,2,4", "1,2,2,5", "50,3,1,4", "51,0,2,9");
    shell.write("path.csv", "source,target", "a,b", "b,c");

    String line = "compare --graph ~/path.csv --signals ~/timed.csv" + FEW;

    assertThat(shell.run(line + " --block 2").output()).contains("blocks of 2", "time's gain");
    shell.run(line + " --block 4").isRefusal("no 4 evenly spaced rows");
  }

  @Test
  void planesAndTilesAreLastColumnsThatChangeNoOther() {
    Map<String, String> plain = overall(csv(LEARNED + " --tile 8"));

    Shell.Ended ended =
        shell.run("compare" + LEARNED + " --tile 8 --order planes,tiles --format csv");

    Map<String, String> row = overall(ended.records());
    assertThat(row).containsAllEntriesOf(plain);
    assertThat(row.keySet()).endsWith("mse_planes_db", "mse_tiles_db");
    assertThat(number(row, "mse_tiles_db")).isLessThanOrEqualTo(number(row, "mse_best_db") + 1e-9);
    assertThat(ended.err()).contains("learned from the history alone", "its own best order");
  }

  @Test
  void admitsThatGeneratedSignalsFollowTheTransform() {
    String lists = " --transform laplacian,normalized" + FEW;

    assertThat(shell.run("compare --nodes 12" + lists).output()).contains("different signals");
    assertThat(shell.run("compare" + FILES + lists).output()).doesNotContain("different signals");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--noise 0,x|--noise",
        "--noise 0,-1|from 0 to",
        "--seed 1,,2|empty item",
        "--sampler spectral,nods|known: nodes",
        "--sampler nodes:a=1,2|'a'",
        "--order 0.5|--orders",
        "--order planes|--history",
        "--order tiles|--tile",
        "--time-order 0.5|--block",
        "--block 0|from 1 to",
        "--data none.args|none.args: no such",
        "--data ~/graph.csv|graph.csv: "
      })
  void badListsAreRefusedWithTheirCause(String flags, String cause) {
    shell.run("compare " + flags).isRefusal(cause);
  }
}
