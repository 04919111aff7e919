package org.gfrft.app.cli;

import java.time.Duration;
import org.gfrft.app.plugins.PluginOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** A command that runs as a {@link Job}, with the flags that every command has. */
@Command(sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true, usageHelpWidth = 100)
public abstract class JobCommand {
  private static final Duration LONG_RUN = Duration.ofSeconds(1);

  @Mixin private PluginOptions plugins = new PluginOptions();

  @Option(
      names = "--verbose",
      order = 1000,
      description = "Log each step, and a fault's stack trace.")
  private boolean verbose;

  @Option(
      names = {"-h", "--help"},
      order = 1001,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Does the work. Outputs are committed when it returns. */
  protected abstract void run(Job job);

  public final boolean isVerbose() {
    return verbose;
  }

  /** Runs the command that the arguments name, and records which flags act on it. */
  public final void execute(Console console, WarmUp warmUp, ParseResult parsed, FlagUse flags) {
    CommandSpec command = parsed.subcommand().commandSpec();
    flags.add(command);
    flags.useAll(JobCommand.class);
    flags.useAll(getClass());
    Logging.configure(verbose);
    ProgressLine progress = ProgressLine.start(console, command.name(), LONG_RUN);
    try (Job job =
        new Job(console, parsed.expandedArgs(), flags, plugins::load, warmUp, progress)) {
      for (String argument : parsed.originalArgs()) {
        if (argument.startsWith("@")) {
          job.addArgumentFile(argument.substring(1));
        }
      }
      run(job);
      job.commit();
    }
  }
}
