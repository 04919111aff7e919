package org.gfrft.app.cli;

import java.util.List;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.TooLargeException;
import org.gfrft.api.spi.PluginException;
import org.gfrft.io.output.ClosedPipeException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a run into one message and an exit status. */
public final class Failures {
  public static final int FAULT = 1;
  public static final int BAD_INPUT = 2;

  private Failures() {}

  public static int report(Console console, Throwable failure, boolean verbose, FlagUse flags) {
    if (failure instanceof ClosedPipeException) {
      return 0;
    }
    if (failure instanceof ParameterException usage) {
      console.say(usage(usage));
      return BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      List<String> smaller =
          Stream.of("--tile", "--rows", "--history-rows", "--trials", "--orders")
              .filter(flags::acts)
              .toList();
      console.say(
          "out of memory, with a heap of "
              + megabytes
              + " MB: raise it with GFRFT_OPTS=-Xmx..."
              + (smaller.isEmpty()
                  ? ""
                  : ", or cut the work with " + String.join(" or ", smaller)));
      return BAD_INPUT;
    }
    if (failure instanceof TooLargeException large) {
      // The library's message ends in its advice to use tiles.
      String message = String.valueOf(large.getMessage());
      console.say(
          flags.acts("--tile")
              ? message + " with --tile 256" + heapAdvice(", or ", large)
              : message.replaceFirst("; [^;]*$", "") + heapAdvice("; ", large));
      return BAD_INPUT;
    }
    boolean explained = failure instanceof BadInputException || failure instanceof PluginException;
    console.say(explained ? Flags.words(failure, flags) : "internal fault: " + failure);
    if (verbose || !explained) {
      failure.printStackTrace(console.err());
    }
    return failure instanceof BadInputException ? BAD_INPUT : FAULT;
  }

  private static String heapAdvice(String joint, TooLargeException refusal) {
    if (refusal.heapNeeded().isEmpty()) {
      return "";
    }
    // The JVM keeps part of its heap back for the collector.
    long gigabytes = (long) Math.ceil(1.2 * refusal.heapNeeded().getAsLong() / (1 << 30));
    return joint + "raise the heap with GFRFT_OPTS=-Xmx" + gigabytes + "g";
  }

  private static String usage(ParameterException usage) {
    CommandSpec command = usage.getCommandLine().getCommandSpec();
    String message = String.valueOf(usage.getMessage());
    if (!(usage instanceof UnmatchedArgumentException unmatched)) {
      return message + "; see `" + command.qualifiedName() + " --help`";
    }
    boolean atRoot = !command.subcommands().isEmpty();
    List<String> known =
        atRoot
            ? List.copyOf(command.subcommands().keySet())
            : command.options().stream().map(OptionSpec::longestName).sorted().toList();
    String what = atRoot ? "command" : unmatched.isUnknownOption() ? "option" : "argument";
    return "unknown "
        + what
        + " '"
        + unmatched.getUnmatched().get(0)
        + "'; known: "
        + String.join(", ", known);
  }
}
