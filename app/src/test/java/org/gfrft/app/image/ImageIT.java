package org.gfrft.app.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The image and its archive, as a user without a JDK meets them. */
@DisabledOnOs(OS.WINDOWS)
class ImageIT {
  @TempDir Path scratch;

  private Launch tool(String path) {
    return Launch.in(scratch).through(Path.of(path));
  }

  @Test
  @EnabledIfSystemProperty(named = "image.archive", matches = ".+", disabledReason = "-Dquick")
  void archiveRunsReadOnlyThroughLinksAndWritesNothing() throws Exception {
    Path place = Files.createDirectory(scratch.resolve("a b"));
    Path home = Files.createDirectory(scratch.resolve("home"));
    tool("tar")
        .run("-xzf", System.getProperty("image.archive"), "-C", place, "--strip-components=1")
        .output();
    Files.createSymbolicLink(scratch.resolve("relative"), Path.of("a b/bin/gfrft"));
    Path link = Files.createSymbolicLink(scratch.resolve("absolute"), scratch.resolve("relative"));
    String listing = tool("ls").run("-R", place).output();
    tool("chmod").run("-R a-w", place).output();

    Launch.Ended run =
        Launch.in(scratch)
            .through(link)
            .with("JAVA_HOME", "/absent")
            .with("HOME", home.toString())
            .with("JAVA_OPTS", "-Duser.home=home -Djava.io.tmpdir=home")
            .with("GFRFT_OPTS", "-Xlog:class+load:file=classes.log")
            .run("compare --nodes 400 --orders 0.5");
    tool("chmod").run("-R u+w", place).output();

    assertThat(run.output()).contains("stochastic/unconstrained");
    assertThat(run.err()).isEmpty();
    assertThat(scratch.resolve("classes.log"))
        .content()
        .contains("org.gfrft.core.Study source: shared objects file");
    assertThat(home).isEmptyDirectory();
    assertThat(tool("ls").run("-R", place).output()).isEqualTo(listing);
  }

  @Test
  @EnabledIfSystemProperty(named = "image.openblas", matches = "true")
  void openBlasLoadsFromTheImageAndOjAlgoStandsInWhereItCannot() throws Exception {
    String command =
        "compare --nodes 400 --orders 1 --prior subspace --baseline none --format json";
    assertThat(Launch.in(scratch).run(command).output())
        .contains("\"backend\" : \"openblas\"")
        .containsPattern("\"openblas\" : \"\\d");

    Launch.Ended elsewhere =
        Launch.in(scratch)
            .with("GFRFT_OPTS", "-Dorg.bytedeco.javacpp.loadLibraries=false")
            .run(command);
    assertThat(elsewhere.output()).contains("\"backend\" : \"ojalgo\"");
    assertThat(elsewhere.err()).contains("'openblas' cannot run here");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namesBeyondAsciiSurviveABareEnvironment() throws Exception {
    // The shell spells the name, since this JVM's own locale may not be able to.
    Files.writeString(scratch.resolve("script"), "\"$1\" compare --graph Zürich.csv");

    tool("/bin/sh")
        .run("script", Launch.in(scratch).launcher())
        .failedWith(2, "Zürich.csv", "no such");
  }

  @ParameterizedTest
  @CsvSource({
    "GFRFT_OPTS, -Xmx48m, -XX:MaxHeapSize=50331648",
    "JAVA_OPTS, -Xmx48m, -XX:MaxHeapSize=50331648",
    "JAVA_TOOL_OPTIONS, -Xmx48m, -XX:MaxHeapSize=50331648",
    "JDK_JAVA_OPTIONS, -XX:+UseG1GC, -XX:+UseG1GC"
  })
  void usersOptionsWinOverTheDefaults(String variable, String option, String flag)
      throws Exception {
    Launch.Ended run =
        Launch.in(scratch).with(variable, option + " -XX:+PrintCommandLineFlags").run("--version");

    assertThat(run.output()).startsWith("gfrft ");
    assertThat(run.err()).contains(flag);
  }

  /** Each of these readers has a module descriptor that only the image uses. */
  @ParameterizedTest
  @CsvSource({
    "graph-protocol-2.pkl",
    "both-7.3.mat.gz",
    "graph-labelled.xlsx",
    "graph-list.parquet",
    "graph-undirected.graphml"
  })
  void libraryOfAFormatIsLinked(String name) throws Exception {
    assertThat(Launch.in(scratch).run("compare --orders 1 --graph", fixture(name)).output())
        .contains("chance");
  }

  @ParameterizedTest
  @CsvSource({"signals-zstd.parquet", "signals-checked.h5.gz", "signals-packed-4.nc.gz"})
  void tablesAreReadAndWrittenThroughLinkedLibraries(String name) throws Exception {
    Launch.in(scratch)
        .run(
            "transform --order 0 --out out.parquet --graph",
            fixture("graph-list.parquet"),
            "--signals",
            fixture(name))
        .output();

    assertThat(Files.readAllBytes(scratch.resolve("out.parquet"))).endsWith('P', 'A', 'R', '1');
  }

  private static Path fixture(String name) {
    return Path.of("../extras/io/src/test/resources/formats", name).toAbsolutePath();
  }

  @Test
  void noticesNameEveryBundledModuleAndNativeLibrary() throws Exception {
    String notices = Files.readString(Launch.IMAGE.resolve("legal/THIRD-PARTY.md"));
    Stream<String> modules =
        tool(Launch.IMAGE + "/bin/java")
            .run("--list-modules")
            .output()
            .lines()
            .map(module -> module.replaceAll("@.*", ""))
            .filter(module -> !module.matches("(java|jdk|org\\.gfrft)\\..*"));
    List<String> bundled;
    try (Stream<Path> files = Files.list(Launch.IMAGE.resolve("lib"))) {
      Stream<String> libraries =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.matches("lib.*\\.(so|dylib).*") && !isInJdk(name))
              .map(name -> name.replaceAll("\\..*", ""));
      bundled = Stream.concat(modules, libraries).toList();
    }

    assertThat(bundled)
        .contains("ojalgo")
        .allSatisfy(name -> assertThat(notices).contains("`" + name + "`"));
    assertThat(Launch.IMAGE.resolve("LICENSE")).content().contains("Apache License");
    assertThat(Launch.IMAGE.resolve("legal/libraries"))
        .isDirectoryRecursivelyContaining("glob:**/echarts*/**/NOTICE");
  }

  private static boolean isInJdk(String library) {
    return Files.exists(Path.of(System.getProperty("java.home"), "lib", library));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void bashCompletesFlags() throws Exception {
    Files.writeString(
        scratch.resolve("script"),
        """
        . "$1"
        COMP_LINE="gfrft compare --ref" COMP_WORDS=(gfrft compare --ref) COMP_CWORD=2
        _complete_gfrft
        echo "${COMPREPLY[@]}"
        """);

    assertThat(
            tool("/bin/bash")
                .run("script", Launch.IMAGE.resolve("share/gfrft-completion.bash"))
                .output())
        .isEqualToIgnoringNewLines("--refine");
  }
}
