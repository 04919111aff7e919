package org.gfrft.app.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jars from outside load into the image, or are refused by name. */
@DisabledOnOs(OS.WINDOWS)
class PluginLoadingIT {
  private static final String COMPARE = "compare --nodes 20 --orders 1 --filter g1 --format csv";

  /** Guesses zero, like the yardstick, if its library is the one that it brought. */
  private static final String NEEDS_LIBRARY =
      """
      public List<Option<?>> options() { return List.of(Option.count("knob", "Turns nothing")); }
      public Prepared prepare(Request request) {
        java.sql.Date.valueOf("2024-01-02");
        return samples -> com.google.common.base.Strings.zeros(request.graph().size());
      }
      """;

  private static final String IDLE = "public Prepared prepare(Request request) { return null; }";

  @TempDir Path scratch;
  private Path folder;
  private Launch gfrft;

  @BeforeEach
  void start() throws IOException {
    folder = Files.createDirectory(scratch.resolve("my plugins")).toRealPath();
    gfrft = Launch.in(scratch);
  }

  private JarBuilder jar() throws IOException {
    return new JarBuilder(scratch);
  }

  /** A library with the names of one in the image, and other contents. */
  private Path library(boolean modular) throws IOException {
    JarBuilder library =
        jar()
            .source(
                "Strings",
                """
        package com.google.common.base;
        public class Strings { public static double[] zeros(int n) { return new double[n]; } }
        """);
    if (modular) {
      library.source("module-info", "module com.google.common { exports com.google.common.base; }");
    }
    return library.build(folder.resolve("library-2.jar"));
  }

  private static String module(String requires) {
    return "module outside { requires org.gfrft.api; requires java.sql; "
        + requires
        + " provides org.gfrft.api.spi.Baseline with outside.OutsideBaseline; }";
  }

  private Path pluginWithLibrary(boolean modular) throws IOException {
    JarBuilder plugin = jar().plugin("Baseline", "zero", NEEDS_LIBRARY).against(library(modular));
    if (modular) {
      plugin.source("module-info", module("requires com.google.common;"));
    }
    return plugin.build(folder.resolve("zero-1.0.jar"));
  }

  private void assertZeroRuns() throws Exception {
    String table = gfrft.run(COMPARE + " --plugins", folder).output();
    String yardstick =
        table.lines().filter(row -> row.contains("no-samples")).findAny().orElseThrow();
    assertThat(table).contains(yardstick.replace("no-samples", "zero"));
  }

  @ParameterizedTest(name = "modular: {0}")
  @ValueSource(booleans = {true, false})
  void pluginRunsOnItsOwnLibraryAndIsListed(boolean modular) throws Exception {
    Path plugin = pluginWithLibrary(modular);
    Files.copy(JarBuilder.apiJar(), folder.resolve("gfrft-api.jar"));
    Files.copy(plugin, folder.resolve("zero-1.0-sources.jar"));

    assertZeroRuns();
    assertThat(gfrft.run("plugins --plugins", folder).output())
        .containsSubsequence("baseline", "zero", plugin.toString(), "knob");
  }

  @Test
  void modularPluginRunsOnAPlainLibrary() throws Exception {
    Path library =
        jar()
            .source(
                "Zeros",
                "package zeros; public class Zeros { public static double[] of(int n) { return new double[n]; } }")
            .build(folder.resolve("zeros-1.0.jar"));
    jar()
        .plugin(
            "Baseline",
            "zero",
            "public Prepared prepare(Request r) { return y -> zeros.Zeros.of(r.graph().size()); }")
        .source("module-info", module("requires zeros;"))
        .against(library)
        .build(folder.resolve("zero.jar"));

    assertZeroRuns();
  }

  @Test
  void variableNamesFoldersAndTheCurrentOneIsNeverImplied() throws Exception {
    jar().plugin("Baseline", "idle", IDLE).build(folder.resolve("idle.jar"));
    Launch inside = Launch.in(folder);

    assertThat(
            inside
                .with("GFRFT_PLUGINS", "::")
                .with("CLASSPATH", "idle.jar")
                .run("plugins")
                .output())
        .doesNotContain("idle");
    inside.run("plugins --plugins", "").failedWith(2, "--plugins", "empty");
    assertThat(inside.with("GFRFT_PLUGINS", ":" + folder).run("plugins --plugins .").output())
        .contains("idle.jar");
  }

  @Test
  void missingFolderIsRefusedAndAnEmptyOneIsNoted() throws Exception {
    gfrft.with("GFRFT_PLUGINS", "absent").run("plugins").failedWith(2, "GFRFT_PLUGINS", "absent");
    gfrft.run("plugins --plugins", folder).failedWith(0, folder.toString(), "no jar");
  }

  @Test
  void nameOfABuiltInPluginIsRefused() throws Exception {
    jar().plugin("Baseline", "krr", IDLE).build(folder.resolve("mine.jar"));

    gfrft
        .run("plugins --plugins", folder)
        .failedWith(2, "duplicate", "'krr'", "mine.jar", "org.gfrft.baselines");
  }

  @ParameterizedTest(name = "modular: {0}")
  @ValueSource(booleans = {true, false})
  void twoVersionsOfAPluginAreRefused(boolean modular) throws Exception {
    Files.copy(pluginWithLibrary(modular), folder.resolve("zero-1.1.jar"));

    gfrft
        .run("plugins --plugins", folder)
        .failedWith(2, "duplicate", "zero-1.0.jar", "zero-1.1.jar");
  }

  @Test
  void missingLibraryIsReportedWithTheJarThatNeedsIt() throws Exception {
    pluginWithLibrary(false);
    Files.delete(folder.resolve("library-2.jar"));
    gfrft
        .run(COMPARE + " --plugins", folder)
        .failedWith(1, "'zero'", "zero-1.0.jar", "com/google/common/base/Strings");

    Path library =
        jar().source("module-info", "module elsewhere {}").build(scratch.resolve("elsewhere.jar"));
    Path plugin =
        jar()
            .plugin("Baseline", "idle", IDLE)
            .source("module-info", module("requires elsewhere;"))
            .against(library)
            .build(scratch.resolve("idle.jar"));
    gfrft.run("plugins --plugins", plugin).failedWith(2, "idle.jar", "elsewhere not found");
  }

  @Test
  void jarThatCannotLoadIsNamed() throws Exception {
    Path damaged = Files.writeString(folder.resolve("damaged.jar"), "not a zip file");
    gfrft.run("plugins --plugins", damaged).failedWith(2, "cannot load", "damaged.jar");

    Path hollow = jar().lists("Prior", "outside.Absent").build(folder.resolve("hollow.jar"));
    gfrft.run("plugins --plugins", hollow).failedWith(2, "hollow.jar", "outside.Absent");

    Path throwing =
        jar()
            .plugin("Baseline", "idle", IDLE + "int count = Integer.parseInt(\"many\");")
            .build(folder.resolve("throwing.jar"));
    gfrft
        .run("plugins --plugins", throwing)
        .failedWith(2, "throwing.jar", "OutsideBaseline", "many");

    Path misnamed = jar().plugin("Baseline", "My:Name", IDLE).build(folder.resolve("misnamed.jar"));
    gfrft.run("plugins --plugins", misnamed).failedWith(2, "misnamed.jar", "My:Name");
  }
}
