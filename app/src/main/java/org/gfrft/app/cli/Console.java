package org.gfrft.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.gfrft.report.render.PlainText;

/**
 * The streams of one run.
 *
 * @param interactive whether standard error is a terminal, on which progress may be drawn
 */
public record Console(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
  /** Java cannot tell whether standard error is a terminal, so the launcher does. */
  public static Console ofProcess() {
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    // Unlike System.out, this stream reports failures.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    return new Console(System.in, out, err, Boolean.getBoolean("gfrft.terminal"));
  }

  /** Prints one line of the program's own. Control characters in users' text are made harmless. */
  public void say(String message) {
    err.println("gfrft: " + PlainText.oneLine(message));
  }
}
