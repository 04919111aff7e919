package org.gfrft.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressLineTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  @Timeout(60)
  void showsTheShareDoneAndMakesWayForANote() throws InterruptedException {
    Console terminal =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            true);
    try (ProgressLine line = ProgressLine.start(terminal, "compare", Duration.ZERO)) {
      line.accept(0.5);
      while (!err.toString(UTF_8).contains("50%")) {
        Thread.sleep(10);
      }
      line.say("a note\nwith a line break");
    }

    assertThat(err.toString(UTF_8))
        .contains("\rcompare [############------------] 50%", " \rgfrft: a note with a line break");
  }
}
