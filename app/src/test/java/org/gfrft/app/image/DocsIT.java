package org.gfrft.app.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the docs' own examples on the image: each page's sh blocks in turn, and its java blocks. */
class DocsIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final String PROGRAM =
      """
      import java.nio.file.*;
      import java.util.*;
      import org.gfrft.api.*;
      import org.gfrft.core.*;
      import org.gfrft.io.*;

      class Page { public static void main(String[] arguments) {
      """;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList()
          .stream();
    }
  }

  static Stream<Path> pagesWithCommands() throws IOException {
    return pages().filter(page -> !blocks(page, "sh").isEmpty());
  }

  static Stream<Path> pagesWithJava() throws IOException {
    return pages().filter(page -> !blocks(page, "java").isEmpty());
  }

  private static List<String> matches(Path page, String pattern) {
    try {
      return Pattern.compile(pattern, Pattern.DOTALL)
          .matcher(Files.readString(page))
          .results()
          .map(match -> match.group(1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> blocks(Path page, String language) {
    return matches(page, "```" + language + "\n(.*?)```");
  }

  /** A block of output is an excerpt of what the page's commands print. */
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void commandsRunAndPrintWhatThePageShows(Path page, @TempDir Path folder) throws Exception {
    Files.createSymbolicLink(folder.resolve("gfrft"), Launch.IMAGE.resolve("bin/gfrft"));
    Files.createSymbolicLink(folder.resolve("examples"), ROOT.resolve("examples"));
    // Maven is what runs this test.
    Files.writeString(
        folder.resolve("page.sh"), "mvn() { :; }\n" + String.join("", blocks(page, "sh")));

    String printed = Launch.in(folder).through(Path.of("/bin/sh")).run("-e page.sh").output();
    // JUnit warns of links that lead out of its folder.
    Files.delete(folder.resolve("gfrft"));
    Files.delete(folder.resolve("examples"));

    assertThat(printed.lines())
        .containsAll(String.join("", blocks(page, "output")).lines().toList());
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void javaSnippetsRun(Path page, @TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("Page.java"), PROGRAM + String.join("", blocks(page, "java")) + "}}");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");

    Launch.Ended ended =
        Launch.in(folder)
            .through(java)
            .run("-Dfile.encoding=UTF-8 -cp", System.getProperty("java.class.path"), "Page.java");

    assertThat(ended.output()).isNotBlank();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    assertThat(matches(page, "\\]\\((?!https?:)([^)#\\s]+)[^)]*\\)"))
        .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
  }
}
