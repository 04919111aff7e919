package org.gfrft.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The flags reach the file library, and its hints come back as flags. In the texts, / ends a line.
 */
class InputFlagsTest {
  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    shell.write("path.csv", "source,target", "a,b", "b,c", "c,d");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b,x,d/1,2,3,4|--by-position matches|--by-position",
        "a,b,c,d/1,\"2,500\",3,4|--decimal point or comma|--decimal point",
        "9,2,3,4,5/3,2,3,4,5|say --labels 1|--labels 1"
      })
  void aRefusedTableNamesTheFlagThatReadsIt(String lines, String hint, String flags)
      throws IOException {
    shell.write("table.csv", lines.split("/", -1));
    String transform = "transform --graph ~/path.csv --signals ~/table.csv";
    shell.run(transform).isRefusal(hint);
    assertThat(shell.run(transform + " " + flags).records()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--graph|1,2,5/2,1,4/2,3,1|--graph-form matrix or list|--graph-form list",
        "--distances|a,b,7/b,c,7|with --sigma|--sigma 7",
        "--distances|a,b,100/b,c,101|lower --min-weight|--sigma 50 --min-weight 0",
        "--coords|id,lat,lon/a,116.5,40/b,116.7,41|--axes xy|--axes xy"
      })
  void aRefusedGraphNamesTheFlagThatReadsIt(String flag, String lines, String hint, String flags)
      throws IOException {
    shell.write("graph.csv", lines.split("/", -1));
    String generate = "generate --out-graph - " + flag + " ~/graph.csv";
    shell.run(generate).isRefusal(hint);
    assertThat(shell.run(generate + " " + flags).records()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--sigma 0", "--min-weight 2", "--neighbours 0", "--labels -1"})
  void aBadValueIsRefusedUnderItsFlag(String setting) {
    shell
        .run("generate --graph ~/path.csv " + setting)
        .isRefusal(setting.substring(0, setting.indexOf(' ')));
  }

  @Test
  void aNoteNamesItsFlagAndIsSaidOnce() throws IOException {
    shell.write("table.csv", "a,b,c,d", "59,-999,58,61.5", "57,63,60,62");
    String err =
        shell
            .run(
                "compare --graph ~/path.csv --signals ~/table.csv --history ~/table.csv --prior smoothness --orders 1")
            .err();
    assertThat(err).containsOnlyOnce("if they are gaps, say --missing -999");
  }

  @Test
  void aMatrixOptionFollowsItsIds() throws IOException {
    shell.write("basis.csv", "c,2", "a,1", "d,-3", "b,5");
    shell.write("table.csv", "a,b,c,d", "1,5,2,-3");
    shell
        .run(
            "fit --graph ~/path.csv -k 1 --order 1 --normalize none --out ~/model.npz --prior subspace:matrix=~/basis.csv")
        .output();
    shell.run("sample --model ~/model.npz --signals ~/table.csv --out ~/y.csv").output();
    assertThat(shell.run("reconstruct --model ~/model.npz --samples ~/y.csv").numbers(0))
        .containsExactly(new double[] {1, 5, 2, -3}, within(1e-9));
  }
}
