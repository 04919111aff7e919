package org.gfrft.app.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import org.gfrft.api.BadInputException;
import org.gfrft.app.cli.Arguments;
import org.gfrft.app.cli.Combinations;
import org.gfrft.app.cli.Console;
import org.gfrft.app.cli.Failures;
import org.gfrft.app.cli.FlagUse;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.WarmUp;
import org.gfrft.report.render.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The command line as a whole: which commands there are, and how one is run. */
@Command(
    name = "gfrft",
    usageHelpWidth = 100,
    synopsisSubcommandLabel = "COMMAND",
    description = {
      "Samples signals on graphs and reconstructs them in the fractional Fourier domain.",
      ""
    },
    footer = {
      "",
      "Start with `gfrft compare`, which needs no files. `gfrft COMMAND --help` lists its flags,",
      "and @FILE reads arguments from a file."
    })
public final class Commands {
  private static final List<Class<? extends JobCommand>> ALL =
      List.of(
          CompareCommand.class,
          TransformCommand.class,
          ExplainCommand.class,
          GenerateCommand.class,
          InspectCommand.class,
          FitCommand.class,
          SampleCommand.class,
          ReconstructCommand.class,
          FillCommand.class,
          CompareFillersCommand.class,
          PlaceCommand.class,
          PluginsCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Commands() {}

  /** Returns the parser of all commands. */
  public static CommandLine parser() {
    return parser(ALL);
  }

  private static CommandLine parser(List<Class<? extends JobCommand>> commands) {
    CommandLine parser = new CommandLine(new Commands());
    // Not a method reference, which would keep the parser out of the image's class archive.
    for (Class<? extends JobCommand> command : commands) {
      parser.addSubcommand(command);
    }
    CommandLine compare = parser.getSubcommands().get(name(CompareCommand.class));
    if (compare != null) {
      Combinations.allowLists(compare.getCommandSpec());
    }
    parser.getCommandSpec().version("gfrft " + Provenance.version());
    return Arguments.lenient(parser);
  }

  /** Runs a command line, and returns its exit status. */
  public static int run(Console console, String... arguments) {
    WarmUp warmUp = WarmUp.startFor(arguments);
    int status = run(console, warmUp, arguments);
    warmUp.await();
    return status;
  }

  private static int run(Console console, WarmUp warmUp, String[] arguments) {
    // Reading a command's flags by reflection is slow, so only the named command's are read.
    List<Class<? extends JobCommand>> named =
        ALL.stream()
            .filter(type -> arguments.length > 0 && name(type).equals(arguments[0]))
            .toList();
    CommandLine parser = parser(named.isEmpty() ? ALL : named);
    boolean verbose = false;
    FlagUse flags = new FlagUse();
    try {
      requireArgumentFiles(arguments);
      ParseResult parsed = parser.parseArgs(arguments);
      ParseResult chosen = parsed.subcommand();
      if (chosen == null || parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
        return help(console, parser, parsed);
      }
      JobCommand command = (JobCommand) chosen.commandSpec().userObject();
      verbose = command.isVerbose();
      command.execute(console, warmUp, parsed, flags);
      return 0;
    } catch (RuntimeException | OutOfMemoryError failure) {
      return Failures.report(console, failure, verbose, flags);
    }
  }

  private static String name(Class<? extends JobCommand> type) {
    return type.getAnnotation(Command.class).name();
  }

  /** The parser would take the name of a missing file for an argument. */
  private static void requireArgumentFiles(String[] arguments) {
    for (String argument : arguments) {
      boolean named = argument.startsWith("@") && !argument.startsWith("@@");
      if (named && !new File(argument.substring(1)).exists()) {
        throw new BadInputException(argument.substring(1) + ": no such argument file");
      }
    }
  }

  private static int help(Console console, CommandLine parser, ParseResult parsed) {
    parser.getSubcommands().values().forEach(GroupedHelp::install);
    parser.setOut(new PrintWriter(new OutputStreamWriter(console.out(), UTF_8), true));
    if (CommandLine.printHelpIfRequested(parsed)) {
      return 0;
    }
    parser.usage(console.err());
    return Failures.BAD_INPUT;
  }
}
