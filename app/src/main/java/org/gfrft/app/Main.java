package org.gfrft.app;

import org.gfrft.app.cli.Console;
import org.gfrft.app.command.Commands;

/** Runs one command line on the process's own streams. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(Commands.run(Console.ofProcess(), arguments));
  }
}
