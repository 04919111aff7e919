package org.gfrft.app;

import org.gfrft.app.command.Commands;
import picocli.AutoComplete;

/** Prints the completion script for bash and zsh, which the build puts into the image. */
public final class Completion {
  private Completion() {}

  public static void main(String[] arguments) {
    System.out.print(AutoComplete.bash("gfrft", Commands.parser()));
  }
}
