package org.gfrft.app.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A file has the format of its suffix, or is refused. */
class OutputFormatsTest {
  /** What each command needs to start. No file exists, so a later refusal would name that. */
  private static final Map<String, String> REQUIRED =
      Map.of(
          "fit", " --graph ~/absent",
          "transform", " --graph ~/absent",
          "generate", " --graph ~/absent",
          "compare", " --graph ~/absent",
          "explain", " --graph ~/absent",
          "sample", " --model ~/absent",
          "reconstruct", " --model ~/absent --samples ~/absent");

  @TempDir private Path folder;
  private Shell shell;

  @BeforeEach
  void start() {
    shell = new Shell(folder);
  }

  /** A flag that takes a Path is an output; inputs are text, as they may name a variable. */
  static Stream<String> outputFlags() {
    return Commands.parser().getSubcommands().entrySet().stream()
        .flatMap(
            command ->
                command.getValue().getCommandSpec().options().stream()
                    .filter(flag -> flag.type() == Path.class && !flag.paramLabel().equals("DIR"))
                    .map(
                        flag ->
                            command.getKey()
                                + REQUIRED.getOrDefault(command.getKey(), "")
                                + " "
                                + flag.longestName()));
  }

  @ParameterizedTest
  @MethodSource("outputFlags")
  void everyOutputRefusesAForeignSuffixBeforeItReads(String line) {
    for (String name : List.of("a.xlsx", "a.MAT", "a.nc.gz", "a.h5", "a.mtx", "a.csv.zst")) {
      shell.run(line + " ~/" + name).isRefusal(name);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "generate --out, a.json, .parquet",
    "generate --out-graph, a.npz, .csv",
    "generate --out-coords, a.html, .csv",
    "compare --out, a.parquet, .json",
    "compare --curves, a.npy, .tsv",
    "compare --format json --out, a.csv, .json",
    "compare --format table --out, a.tex, .txt",
    "fit --out, a.csv, .npz",
    "fill --save-model, a.npy, .npz",
  })
  void aSuffixOfAnotherOutputIsRefusedWithThoseThatFit(String line, String name, String fitting) {
    shell.run(line + " ~/" + name).isRefusal(name, fitting);
  }

  @ParameterizedTest
  @CsvSource({
    "generate --nodes 9 --out-graph, a.PARQUET, PAR1",
    "generate --nodes 9 --out-graph, a.parquet.gz, PAR1",
    "generate --nodes 9 --out-graph, a.tsv.GZ, source\ttarget",
    "generate --nodes 9 --out-graph, a.npy, NUMPY",
    "generate --nodes 9 --out-graph, a.txt, 'source,target'",
    "generate --nodes 9 --out-graph, a.dat.gz, 'source,target'",
    "generate --nodes 9 --out-graph, csv, 'source,target'",
    "plugins --format csv --out, a.tsv, name\tkind",
    "plugins --format csv --out, a.txt, 'name,kind'",
    "plugins --out, a.markdown, |",
  })
  void otherNamesGetTheirFormat(String line, String name, String mark) throws IOException {
    shell.run(line + " ~/" + name).output();

    try (InputStream raw = Files.newInputStream(folder.resolve(name));
        InputStream bytes = name.matches("(?i).*gz") ? new GZIPInputStream(raw) : raw) {
      assertThat(new String(bytes.readNBytes(64), ISO_8859_1)).contains(mark);
    }
  }

  @Test
  void aGraphInParquetReadsBackWithItsIsolatedNode() throws IOException {
    shell.write("g.csv", "source,target,weight", "007,b,0.25", "b,c,2", "lone,lone,0");
    shell.run("generate --graph ~/g.csv --out-graph ~/g.parquet").output();

    assertThat(shell.run("generate --graph ~/g.parquet --out-graph -").output())
        .isEqualTo(shell.read("g.csv").out());
  }
}
