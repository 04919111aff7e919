package org.gfrft.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gfrft.app.cli.Console;
import org.gfrft.app.command.Commands;

/** Writes inputs into a folder, and runs commands on them. */
record Reports(Path folder) {
  void file(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  /** Runs a command line, in which each word that ends in .csv names a file of the folder. */
  Path of(String commandLine) {
    Path report = folder.resolve("report.html");
    Stream<String> words =
        Stream.of(commandLine.split(" "))
            .map(word -> word.endsWith(".csv") ? folder.resolve(word).toString() : word);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(messages, true, UTF_8),
            false);
    String[] arguments =
        Stream.concat(words, Stream.of("--report", report.toString())).toArray(String[]::new);
    int status = Commands.run(console, arguments);
    assertThat(status).as(messages.toString(UTF_8)).isZero();
    return report;
  }

  /** Returns the words of a command's report, without its markup and scripts. */
  String text(String commandLine) throws IOException {
    String html = Files.readString(of(commandLine));
    return html.substring(html.indexOf("<main>"), html.indexOf("</main>"))
        .replace("<wbr>", "")
        .replaceAll("<[^>]*>", " ")
        .replaceAll("[\\s\u00a0]+", " ");
  }
}
