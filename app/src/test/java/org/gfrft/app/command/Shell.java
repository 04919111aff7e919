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
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gfrft.app.cli.Console;

/** Runs command lines in this JVM. In a line, ~ stands for the test's folder. */
record Shell(Path folder) {
  record Ended(int status, String out, String err) {
    String output() {
      assertThat(status).as(err).isZero();
      return out;
    }

    /** Reads the output as CSV with no quoted cells. */
    List<Map<String, String>> records() {
      List<String[]> lines = output().lines().map(line -> line.split(",", -1)).toList();
      List<Map<String, String>> records = new ArrayList<>();
      for (String[] cells : lines.subList(1, lines.size())) {
        Map<String, String> record = new LinkedHashMap<>();
        IntStream.range(0, cells.length).forEach(i -> record.put(lines.get(0)[i], cells[i]));
        records.add(record);
      }
      return records;
    }

    double[] numbers(int row) {
      return records().get(row).values().stream().mapToDouble(Double::parseDouble).toArray();
    }

    void isRefusal(String... words) {
      assertThat(err.lines().reduce("", (first, last) -> last)).contains(words);
      assertThat(err).doesNotContain("\tat ");
      assertThat(status).as(err).isEqualTo(2);
    }
  }

  Ended run(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false);
    String[] arguments =
        Arrays.stream(line.split(" "))
            .map(word -> word.replace("~", folder.toString()))
            .toArray(String[]::new);
    return new Ended(Commands.run(console, arguments), out.toString(UTF_8), err.toString(UTF_8));
  }

  void write(String name, String... lines) throws IOException {
    Files.write(folder.resolve(name), List.of(lines));
  }

  /** Returns a file as if it had been printed. */
  Ended read(String name) throws IOException {
    return new Ended(0, Files.readString(folder.resolve(name)), "");
  }
}
