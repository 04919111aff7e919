package org.gfrft.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gfrft.api.Matrix;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** compare, explain, transform, generate and plugins, as a user runs them. */
class StudyCommandsTest {
  private static final String FILES = " --graph ~/graph.csv --signals ~/signals.csv";

  private Shell shell;

  @BeforeEach
  void generate(@TempDir Path folder) {
    shell = new Shell(folder);
    shell
        .run(
            "generate --nodes 20 --count 2 --out ~/signals.csv --out-graph ~/graph.csv --out-coords ~/coords.csv")
        .output();
  }

  @Test
  void theCsvHasEachSignalAndThenAll() throws IOException {
    List<Map<String, String>> rows =
        shell.run("compare" + FILES + " -k 4,5 --format csv --curves ~/curves.csv").records();

    assertThat(rows.get(0).keySet())
        .startsWith(
            "signal",
            "k",
            "filter",
            "method",
            "mse_gft_db",
            "mse_best_db",
            "best_order",
            "gain_db");
    assertThat(rows).hasSize(3 * 2 * (12 + 3 + 2));
    assertThat(rows.stream().map(row -> row.get("signal")).distinct())
        .containsExactly("0", "1", "all");
    assertThat(rows.get(12)).containsEntry("method", "bl-gft").containsEntry("best_order", "");
    assertThat(shell.read("curves.csv").records())
        .hasSize(3 * 2 * 12 * 51)
        .element(3)
        .satisfies(point -> assertThat(point).containsEntry("order", "0.06"));
  }

  @Test
  void generatedFilesGiveWhatTheGeneratorGivesDirectly() {
    List<Map<String, String>> direct =
        shell.run("compare --nodes 20 --count 2 --format csv").records();

    for (String graph : List.of("--graph ~/graph.csv", "--coords ~/coords.csv")) {
      assertThat(shell.run("compare " + graph + " --signals ~/signals.csv --format csv").records())
          .extracting(row -> row.get("mse_best_db"))
          .isEqualTo(direct.stream().map(row -> row.get("mse_best_db")).toList());
    }
  }

  @Test
  void jsonRecordsItsOriginAndRepeatsInAnyLocale() {
    String line = "compare" + FILES + " --noise 0.1 --trials 3 --seed 7 --format json";
    String first = shell.run(line).output();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertThat(shell.run(line).output()).isEqualTo(first);
      assertThat(shell.run("explain" + FILES).output()).matches("\\p{ASCII}+");
    } finally {
      Locale.setDefault(before);
    }

    assertThat(first)
        .contains(
            "\"seed\" : 7",
            "\"backend\" : \"ojalgo\"",
            "\"--trials\", \"3\"",
            "gain_ci_db",
            "true signal")
        .containsPattern("\"sha256\" : \"[0-9a-f]{64}\"");
  }

  @Test
  void anExactZeroIsNullInJsonAndMinusInfinityElsewhere() throws IOException {
    shell.write("flat.csv", String.join(",", Collections.nCopies(20, "0.1")));
    String line = "compare --graph ~/graph.csv --signals ~/flat.csv --normalize unit --format ";

    assertThat(shell.run(line + "json").output())
        .contains("\"mse_best_db\" : null")
        .doesNotContain("Infinity", "NaN");
    assertThat(shell.run(line + "csv").records().get(0))
        .containsEntry("mse_best_db", "-Infinity")
        .containsEntry("gain_db", "0");
    assertThat(shell.run(line + "latex").output()).contains("$-\\infty$");
  }

  @Test
  void documentsHaveThePapersLayouts() {
    assertThat(shell.run("compare" + FILES + " --format latex").output())
        .contains("\\toprule", "\\multicolumn{4}{c}{g2}", "\\cmidrule(lr){6-9}");
    assertThat(shell.run("compare" + FILES + " -k 4,8 --format markdown").output())
        .contains("| g2, best order / error: K = 8 |")
        .containsPattern("\\| \\d\\.\\d\\d / -\\d+\\.\\d{4} \\|");
  }

  @Test
  void usersTextStaysText() throws IOException {
    shell.write("odd.csv", "source,target", "[a]_$1&\\b,=c|<d>", "=c|<d>,e");
    String line = "place --graph ~/odd.csv -k 3 --format ";

    assertThat(shell.run(line + "latex").output()).contains("{[}a]\\_\\$1\\&\\textbackslash{}b");
    assertThat(shell.run(line + "markdown").output()).contains("=c\\|&lt;d&gt;");
    assertThat(shell.run(line + "csv").output()).contains("\"'=c|<d>\"");
  }

  @Test
  void theInverseUndoesTheTransformAndTheMatrixRepeatsIt() throws IOException {
    shell
        .run("transform" + FILES + " --order -2.3 --out ~/spectra.csv --out-matrix ~/power.csv")
        .output();
    double[] signal = shell.read("signals.csv").numbers(1);

    assertThat(
            shell
                .run("transform --graph ~/graph.csv --signals ~/spectra.csv --order -2.3 --inverse")
                .numbers(1))
        .containsExactly(signal, within(1e-12));
    assertThat(Matrix.ofRows(shell.read("power.csv").numbers(4)).times(signal)[0])
        .isCloseTo(shell.read("spectra.csv").numbers(1)[4], within(1e-12));
  }

  @Test
  void aMatrixOptionIsReadFromItsFile() throws IOException {
    shell.run("transform --graph ~/graph.csv --out-basis ~/basis.npy").output();

    Map<String, String> row =
        shell
            .run("compare" + FILES + " -k 20 --prior subspace:matrix=~/basis.npy --format csv")
            .records()
            .get(0);

    assertThat(row.get("method")).endsWith("basis.npy/unconstrained");
    assertThat(Double.parseDouble(row.get("mse_best_db"))).isLessThan(-200);
  }

  @Test
  void explainHasItsColumnsAndAddsOrderOne() {
    List<Map<String, String>> rows =
        shell.run("explain" + FILES + " --rows 1 --orders 0:0.25:0.5 --format csv").records();

    assertThat(rows.get(0).keySet())
        .startsWith(
            "order",
            "concentration",
            "residual",
            "leakage",
            "noise",
            "bound",
            "expected_error",
            "condition_holds");
    // The folding sampler cannot tell two spikes of one bin apart at order 0, nor two modes at 1.
    assertThat(rows)
        .extracting(row -> Double.parseDouble(row.get("coherence")) > 0.999)
        .containsExactly(true, false, false, true);
    assertThat(rows).extracting(row -> row.get("order")).containsExactly("0", "0.25", "0.5", "1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"explain", "compare --noise 0.1 --trials 2 --block 2 --tile 10 --order tiles"})
  void noTwoColumnsShareAName(String command) {
    String header =
        shell
            .run(command + FILES + " --orders 1 --format csv")
            .output()
            .lines()
            .findFirst()
            .orElseThrow();

    assertThat(header.split(",")).contains("node_noise", "data").doesNotHaveDuplicates();
  }

  @Test
  void centringABandlimitedSignalGetsANote() {
    assertThat(shell.run("explain --nodes 20 --pattern bandlimited").err())
        .contains("--normalize none");
  }

  @Test
  void aHistoryAddsItsPriorsAndColumns() {
    shell
        .run("generate --nodes 20 --count 9 --pattern near-subspace --gaps 0.1 --out ~/past.csv")
        .output();

    List<Map<String, String>> rows =
        shell.run("compare" + FILES + " --history ~/past.csv --orders 0.5 --format csv").records();

    assertThat(rows)
        .extracting(row -> row.get("method"))
        .contains("learned/unconstrained", "pca/predefined", "bandlimited/unconstrained");
    assertThat(rows.get(0).get("history_order")).isIn("0.5", "1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "compare -k 129|from 1 to 128",
        "compare -k 0|out of range",
        "compare --prior smooth|known: bandlimited, learned",
        "compare --prior learned|give a history",
        "compare --baseline krr:gamma=1|known: beta, ridge",
        "compare --filter g3|g1, g2",
        "compare --orders 1:0.1:0|does not lead",
        "compare --orders 0:1|START:STEP:END",
        "compare --noise -1|from 0 to",
        "compare --trials 0|trials",
        "compare --at 1,1|twice",
        "compare --at 1,x|'x'",
        "compare --at 1,2 -k 3|2 nodes are named",
        "compare --backend gpu|known: ojalgo",
        "compare --signals ~/signals.csv|--graph",
        "compare --first-nodes 320|one was generated",
        "compare --fliter g1|--filter",
        "compare @missing.args|no such argument file",
        "transform --graph ~/graph.csv --order NaN|an order is a number",
        "explain --prior smoothness --nodes 9|no covariance",
        "generate --nodes 1|at least 2",
        "comprae|known: compare"
      })
  void badUsageIsRefusedWithItsCause(String line, String cause) {
    shell.run(line).isRefusal(cause);
  }
}
