package org.gfrft.app.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gfrft.app.cli.Console;
import org.gfrft.app.cli.Failures;
import org.gfrft.app.cli.FlagUse;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** A flag that is given in vain gets a note, and a flag that would be in vain is not advised. */
class FlagUseTest {
  private static final String NOTE = " has no effect on this run";
  private static final Pattern FLAG = Pattern.compile("(?<![\\w-])(--[a-z][a-z-]*|-k)\\b");
  private static final Map<String, CommandLine> COMMANDS = Commands.parser().getSubcommands();

  private static final String TEXT = " --separator , --decimal point --encoding utf-8";
  private static final String TABLE = " --missing 77 --by-position --header --labels 0" + TEXT;
  private static final String GRAPH =
      " --coords ~/xy.csv --neighbours 4 --axes xy --layout ~/xy.csv --first-nodes 12";
  private static final String ENGINE = " --transform laplacian --backend ojalgo --plugins ~/none";
  private static final String HISTORY = " --history ~/x.csv --history-rows 0..19 --table-nodes";
  private static final String SIGNALS = " --signals ~/x.csv --rows 20..";
  private static final String STUDY =
      GRAPH + ENGINE + TABLE + HISTORY + SIGNALS + " --orders 0.5 --normalize none --noise 0.1";
  private static final String FILLING =
      GRAPH
          + TABLE
          + HISTORY
          + " --signals ~/gaps.csv --rows 1.. --filler interpolation --mean --range=-99..999"
          + " --seed 1 --period 4 --max-gap 9 --backend ojalgo";

  @TempDir private static Path folder;
  private static Shell shell;

  @BeforeAll
  static void makeFiles() throws IOException {
    shell = new Shell(folder);
    Files.createDirectory(folder.resolve("none"));
    String rows = "generate --nodes 12 --pattern readings --count 24 --out ";
    for (String line :
        List.of(
            rows + "~/x.csv --out-graph ~/g.csv --out-coords ~/xy.csv",
            rows + "~/gaps.csv --gaps 0.2",
            "fit --graph ~/g.csv --out ~/model.npz",
            "sample --model ~/model.npz --signals ~/x.csv --out ~/y.csv",
            "fill --signals ~/gaps.csv --filler interpolation --save-model ~/filler.npz")) {
      shell.run(line).output();
    }
    shell.write("abc.csv", "source,target", "a,b", "b,c");
    shell.write("abc-rows.csv", "a,b,c", "1,2,3", "2,3,5", "3,4,4", "4,6,5");
    shell.write("ab.csv", "a,b", "1,2", "2,", "3,4");
    shell.write("abz.csv", "a,b,z", "1,2,3", "2,3,4");
    shell.run("fit --graph ~/abc.csv -k 2 --out ~/abc.npz").output();
    shell.run("fill --signals ~/abc-rows.csv --save-model ~/abc-filler.npz").output();
  }

  private static List<String> flagsIn(String text) {
    return FLAG.matcher(text).results().map(MatchResult::group).toList();
  }

  private static List<String> noted(Shell.Ended ended) {
    assertThat(ended.status()).as(ended.err()).isZero();
    return ended
        .err()
        .lines()
        .filter(line -> line.endsWith(NOTE))
        .map(line -> flagsIn(line).get(0))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          generate --nodes 12 --out-graph -              | --count 3 --gaps 0.1 --tile 6 --transform adjacency
          generate --network ring --out-graph -          | --seed 4 --neighbours 3 --plugins ~/none
          generate --nodes 12 --neighbours 3 --seed 2    | --pattern-order 0.2 --sigma 2 --separator ; --axes xy
          generate --graph ~/g.csv --separator ,         | --missing 0 --transpose --table-nodes
          transform --graph ~/g.csv --out-basis -        | --order 0.3 --inverse --block 2 --time-order 0.5
          transform --graph ~/g.csv --signals ~/x.csv --block 1 | --time-order 0.5
          compare --nodes 9,12 --orders 1 --format csv   | --per-signal --dates dmy --min-weight 0.5
          explain --graph ~/g.csv --signals ~/x.csv --orders 1 | --seed 3
          fit --graph ~/g.csv --out ~/m.npz              | --orders 0.5 --seed 3 --where a=b
          fit --graph ~/g.csv --history ~/x.csv --order 0.3 --out ~/m.npz | --orders 0.5
          place --graph ~/g.csv                          | --table-nodes --by-position --ids ~/xy.csv
          reconstruct --model ~/model.npz --samples ~/y.csv | --ids ~/xy.csv
          sample --model ~/model.npz --signals ~/x.csv   | --dates dmy
          fill --signals ~/gaps.csv --filler interpolation | --transform adjacency --layout ~/xy.csv --table-nodes
          fill --signals ~/gaps.csv --graph ~/g.csv --prior smoothness --order 1 | --period 4
          fill --signals ~/gaps.csv --model ~/filler.npz | --graph ~/g.csv --seed 1 --mean --prior x --period 3
          """)
  void aFlagInVainGetsANoteAndChangesNothing(String line, String inVain) {
    Shell.Ended without = shell.run(line);
    Shell.Ended with = shell.run(line + " " + inVain);

    assertThat(noted(without)).isEmpty();
    assertThat(noted(with)).containsExactlyInAnyOrderElementsOf(flagsIn(inVain));
    assertThat(with.out()).isEqualTo(without.out());
  }

  @Test
  void flagsThatActGetNoNoteInAnyCommand() throws IOException {
    shell.write("set.args", "--nodes 12");
    String results = " --format table --out ~/out.txt";
    String pages = results + " --report ~/r.html --figures ~/figures";
    String generated =
        " --network sensor --nodes 12 --pattern bandlimited --pattern-order 0.5 --count 2 --seed 1";
    List<String> lines =
        List.of(
            "generate --out ~/o.csv --out-graph ~/og.csv --out-coords ~/oc.csv --gaps 0.1 --tile 6"
                + generated
                + ENGINE,
            "transform --order 0.5 --inverse --block 2 --time-order 0.5 --out ~/o.csv"
                + " --out-matrix ~/om.csv --out-basis ~/ob.csv --out-frequencies ~/of.csv"
                + (GRAPH + ENGINE + TABLE + SIGNALS),
            "compare -k 3 --filter g1 --prior smoothness --mode unconstrained --baseline krr"
                + " --sampler nodes --at 1,2,3 --refine --trials 2 --per-signal --seed 1"
                + " --sample-noise 0.1 --curves ~/c.csv"
                + (STUDY + results),
            "compare --data ~/set.args --tile 6 --order tiles --orders 0.5 --prior smoothness",
            "explain -k 3 --filter g1 --subspace lowest --prior stochastic --per-signal"
                + (STUDY + results),
            "fit --out ~/m.npz -k 3 --sampler nodes --at 1,2,3 --order auto --orders 0.5 --filter g1"
                + " --mode unconstrained --normalize none --seed 1 --format csv --prior learned"
                + (GRAPH + ENGINE + TABLE + HISTORY),
            "sample --model ~/model.npz --out ~/o.csv --ids ~/xy.csv"
                + TABLE.replace(" --by-position", "")
                + SIGNALS,
            "reconstruct --model ~/model.npz --samples ~/y.csv --rows 1.. --std ~/s.csv"
                + TABLE.replace(" --header", ""),
            "fill --out ~/o.csv --std ~/s.csv --lower ~/l.csv --upper ~/u.csv --out-graph ~/og.csv"
                + " --save-model ~/f.npz"
                + FILLING,
            "fill --signals ~/gaps.csv --prior smoothness --order 1 --transform adjacency"
                + " --independent-rows",
            "fill --signals ~/gaps.csv --model ~/filler.npz --lag 1 --max-gap 3",
            "compare-fillers --hide cells --rate 0.2" + FILLING + results,
            "compare-fillers --signals ~/gaps.csv --truth ~/x.csv --filler interpolation --wrap 360",
            "place -k 3 --keep 1 --forbid 2 --prior learned" + GRAPH + ENGINE + HISTORY + pages,
            "inspect --truth ~/x.csv --model ~/model.npz --plugins ~/none"
                + GRAPH
                + TABLE
                + SIGNALS
                + HISTORY,
            "plugins --plugins ~/none" + results);

    for (String line : lines) {
      assertThat(noted(shell.run(line))).as(line).isEmpty();
    }
    assertThat(lines.stream().map(line -> line.split(" ", 2)[0])).containsAll(COMMANDS.keySet());
  }

  @Test
  void aReportShowsEachSignalThoughCsvDoesAnyway() {
    String line = "compare --nodes 9 --count 2 --orders 1 --prior smoothness --format csv";

    assertThat(noted(shell.run(line + " --per-signal --report ~/r.html"))).isEmpty();
  }

  @Test
  void theNoteCoversADataSetsFileAndIsKeptInJson() throws IOException {
    shell.write("ring.args", "--network ring --nodes 9 --pattern-order 0.2");

    Shell.Ended ended = shell.run("compare --data ~/ring.args --orders 1 --format json");

    assertThat(noted(ended)).containsExactly("--pattern-order");
    assertThat(ended.out()).contains("--pattern-order" + NOTE);
  }

  @Test
  void aFileThatAStoredFillerWouldNotWriteIsRefused() {
    shell
        .run("fill --signals ~/gaps.csv --model ~/filler.npz --report ~/r.html")
        .isRefusal("--report", "--model");
  }

  @ParameterizedTest
  @CsvSource({
    "compare --graph ~/abc.csv --signals, true",
    "explain --graph ~/abc.csv --signals, true",
    "transform --graph ~/abc.csv --signals, true",
    "fit --graph ~/abc.csv --out ~/m.npz --history, true",
    "place --graph ~/abc.csv --history, true",
    "fill --graph ~/abc.csv --signals, true",
    "compare-fillers --graph ~/abc.csv --signals, true",
    "sample --model ~/abc.npz --signals, false",
    "reconstruct --model ~/abc.npz --samples, false",
    "fill --model ~/abc-filler.npz --signals, false",
    "fill --signals ~/abc-rows.csv --history, false",
  })
  void adviceNamesOnlyFlagsThatWouldAct(String line, boolean hasGraph) {
    for (String table : List.of("ab.csv", "abz.csv")) {
      String said = shell.run(line + " ~/" + table).err();

      assertThat(said).contains(table).doesNotContain("; , and", ";\n");
      assertThat(said.contains("--table-nodes")).as(said).isEqualTo(hasGraph);
      assertThat(COMMANDS.get(line.split(" ", 2)[0]).getCommandSpec().optionsMap().keySet())
          .containsAll(flagsIn(said));
    }
  }

  @Test
  void theRestOfAnAdviceStays() {
    shell
        .run("sample --model ~/abc.npz --signals ~/abz.csv")
        .isRefusal("; --by-position matches them in order");
  }

  @Test
  void aStepIsNotAdvisedWhereALagForbidsIt() throws IOException {
    List<String> rows = new ArrayList<>(List.of("time,a,b"));
    for (int day = 10; day < 20; day++) {
      rows.add("2024-01-" + day + "," + day + "," + day % 3);
    }
    shell.write("days.csv", rows.toArray(String[]::new));
    rows.remove(4);
    shell.write("uneven.csv", rows.toArray(String[]::new));
    shell.run("fill --signals ~/days.csv --filler interpolation --save-model ~/days.npz").output();
    String feed = "fill --signals ~/uneven.csv --model ~/days.npz";

    assertThat(shell.run(feed).err()).contains("unevenly", "--step");
    assertThat(shell.run(feed + " --lag 0").err()).contains("unevenly").doesNotContain("--step");
  }

  @Test
  void tilesAreAdvisedOnlyWhereTheyAreTaken() throws IOException {
    shell.run("generate --network ring --nodes 50000 --out-graph ~/ring.csv").output();
    shell.write("ring-rows.csv", "0,1", "1,2", "2,");
    String transform = "transform --graph ~/ring.csv --out-";

    shell.run(transform + "frequencies -").isRefusal("50000 nodes", "--tile 256");
    for (String line :
        List.of(
            transform + "basis -",
            "fit --graph ~/ring.csv --order each --out ~/m.npz",
            "fill --graph ~/ring.csv --signals ~/ring-rows.csv --header --prior smoothness")) {
      Shell.Ended ended = shell.run(line);
      ended.isRefusal("50000 nodes");
      assertThat(ended.err()).doesNotContain("tile");
    }
  }

  @Test
  void lackOfMemoryAdvisesNoFlagThatTheRunLacks() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), err, new PrintStream(err, true, UTF_8), false);

    Failures.report(console, new OutOfMemoryError(), false, new FlagUse());

    assertThat(err.toString(UTF_8)).contains("-Xmx").doesNotContain("--");
  }

  @Test
  void theFillersHaveNoTiles() {
    for (String command : List.of("fill", "compare-fillers")) {
      assertThat(shell.run(command + " --help").output()).doesNotContain("--tile");
      shell.run(command + " --signals ~/gaps.csv --tile 8").isRefusal("--tile");
    }
  }

  @Test
  void aReportWithoutAGraphAdvisesCoordinates() throws IOException {
    shell.run("fill --signals ~/gaps.csv --filler interpolation --report ~/fill.html").output();

    assertThat(shell.read("fill.html").out().contains("--coords FILE gives real")).isTrue();
  }

  /** A misspelt name would record nothing. */
  @Test
  void everyFlagThatTheSourceNamesExists() throws IOException {
    Set<String> known = new TreeSet<>(List.of("--version"));
    COMMANDS.values().forEach(one -> known.addAll(one.getCommandSpec().optionsMap().keySet()));
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(flagsIn(Files.readString(file))).as("%s", file).isSubsetOf(known);
      }
    }
  }
}
