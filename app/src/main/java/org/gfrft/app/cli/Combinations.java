package org.gfrft.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.core.PluginKind;
import org.gfrft.core.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Lets flags that take one value take a list. Each combination of values is parsed as a command
 * line of its own, so it gives what it would give alone, and the flags' classes know nothing of
 * lists.
 */
public final class Combinations {
  /** The flags that take lists. The last varies fastest, and the first ones cost most to change. */
  private static final List<String> LISTED =
      List.of(
          "--network",
          "--nodes",
          "--seed",
          "--transform",
          "--tile",
          "--sampler",
          "--block",
          "--time-order",
          "--noise",
          "--sample-noise");

  private static final Map<String, PluginKind> PLUGINS =
      Map.of("--transform", PluginKind.TRANSFORM, "--sampler", PluginKind.SAMPLER);

  private static final int MOST = 10_000;

  private Combinations() {}

  /** Makes a command's listed flags take any text. A later list still replaces an earlier one. */
  public static void allowLists(CommandSpec command) {
    // All are added again, so that the help keeps their order.
    for (OptionSpec single : List.copyOf(command.options())) {
      command.remove(single);
      command.addOption(
          !LISTED.contains(single.longestName())
              ? single
              : OptionSpec.builder(single.names())
                  .type(String.class)
                  .paramLabel(single.paramLabel() + "[,...]")
                  .description(single.description())
                  .completionCandidates(single.completionCandidates())
                  .userObject(single.userObject())
                  .build());
    }
  }

  /** Returns whether any flag that takes a list was given. Only then is there more to parse. */
  public static boolean areIn(CommandSpec command) {
    for (String flag : LISTED) {
      if (!values(command.findOption(flag)).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns fresh options for each combination.
   *
   * @param command the parsed command line
   * @param file an argument file whose flags follow the command line's
   */
  public static <T> List<T> of(
      CommandSpec command, Optional<Path> file, Supplier<T> options, Job job) {
    List<CommandSpec> sources = new ArrayList<>(List.of(command));
    if (file.isPresent()) {
      sources.add(read(file.get(), options.get()));
      job.flags().add(sources.get(1));
      job.addArgumentFile(file.get().toString());
    }
    List<List<String>> lines = List.of(List.of());
    for (String flag : LISTED) {
      List<String> given =
          sources.stream().flatMap(s -> values(s.findOption(flag)).stream()).toList();
      if (!given.isEmpty()) {
        lines = times(lines, flag, split(flag, given.get(given.size() - 1), job.plugins()));
      }
    }
    return lines.stream().map(line -> parse(options.get(), sources, line)).toList();
  }

  private static CommandSpec read(Path file, Object options) {
    if (!Files.isReadable(file) || Files.isDirectory(file)) {
      throw new BadInputException(file + ": no such argument file");
    }
    CommandLine parser = parser(options);
    allowLists(parser.getCommandSpec());
    try {
      parser.parseArgs("@" + file);
    } catch (ParameterException e) {
      throw new BadInputException(
          file
              + ": "
              + e.getMessage()
              + "; a data set's file holds flags such as --graph and --signals, and none for output",
          e);
    }
    return parser.getCommandSpec();
  }

  private static <T> T parse(T options, List<CommandSpec> sources, List<String> combination) {
    CommandLine parser = parser(options).setExpandAtFiles(false);
    List<String> line = new ArrayList<>();
    for (OptionSpec option : parser.getCommandSpec().options()) {
      String flag = option.longestName();
      for (CommandSpec source : LISTED.contains(flag) ? List.<CommandSpec>of() : sources) {
        values(source.findOption(flag)).forEach(value -> line.add(flag + "=" + value));
      }
    }
    line.addAll(combination);
    try {
      parser.parseArgs(line.toArray(String[]::new));
    } catch (ParameterException e) {
      throw new ParameterException(sources.get(0).commandLine(), e.getMessage(), e);
    }
    return options;
  }

  private static CommandLine parser(Object options) {
    return Arguments.lenient(new CommandLine(options));
  }

  private static List<String> values(OptionSpec option) {
    return option.originalStringValues();
  }

  private static List<List<String>> times(
      List<List<String>> lines, String flag, List<String> values) {
    if ((long) lines.size() * values.size() > MOST) {
      throw new BadInputException("the lists make more than " + MOST + " combinations");
    }
    return lines.stream()
        .flatMap(
            line ->
                values.stream()
                    .map(
                        value ->
                            Stream.concat(line.stream(), Stream.of(flag + "=" + value)).toList()))
        .toList();
  }

  /** A plugin's option may hold commas, so after one only another plugin's name starts an item. */
  private static List<String> split(String flag, String list, Plugins plugins) {
    List<String> items = new ArrayList<>();
    for (String piece : list.split(",", -1)) {
      int last = items.size() - 1;
      if (last >= 0 && items.get(last).contains("=") && !namesPlugin(flag, piece, plugins)) {
        items.set(last, items.get(last) + "," + piece);
      } else if (piece.isBlank()) {
        throw new BadInputException(flag + " has an empty item in '" + list + "'");
      } else {
        items.add(piece.strip());
      }
    }
    return items.stream().distinct().toList();
  }

  private static boolean namesPlugin(String flag, String piece, Plugins plugins) {
    String name = piece.split(":", -1)[0].strip();
    return plugins.all().stream()
        .anyMatch(
            one -> one.kind() == PLUGINS.get(flag) && one.plugin().name().equalsIgnoreCase(name));
  }
}
