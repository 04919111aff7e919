package org.gfrft.app.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs a launcher in a folder, with nothing in its environment but what a test sets. */
record Launch(Path launcher, Path folder, Map<String, String> environment) {
  static final Path IMAGE = Path.of(System.getProperty("image.folder", "target/gfrft"));

  record Ended(int status, String out, String err) {
    /** Returns the output of a run that must have succeeded. */
    String output() {
      assertThat(status).as(err).isZero();
      return out;
    }

    void failedWith(int expected, String... words) {
      assertThat(err).contains(words).doesNotContain("\tat ").hasLineCount(1);
      assertThat(status).as(err).isEqualTo(expected);
    }
  }

  static Launch in(Path folder) {
    return new Launch(IMAGE.resolve("bin/gfrft"), folder, Map.of("PATH", "/usr/bin:/bin"));
  }

  Launch through(Path other) {
    return new Launch(other, folder, environment);
  }

  Launch with(String variable, String value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value);
    return new Launch(launcher, folder, more);
  }

  /** Runs a command line that is split at its spaces, followed by any further arguments. */
  Ended run(String line, Object... more) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.of(Stream.of(launcher), Stream.of(line.split(" ")), Stream.of(more))
                .flatMap(part -> part.map(String::valueOf))
                .toList());
    builder.environment().clear();
    builder.environment().putAll(environment);
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
