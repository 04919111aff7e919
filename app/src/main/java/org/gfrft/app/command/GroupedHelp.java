package org.gfrft.app.command;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gfrft.app.cli.BlockOptions;
import org.gfrft.app.cli.EngineOptions;
import org.gfrft.app.cli.GeneratorOptions;
import org.gfrft.app.cli.GraphOptions;
import org.gfrft.app.cli.HistoryOptions;
import org.gfrft.app.cli.InputOptions;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.PageOptions;
import org.gfrft.app.cli.ReportOptions;
import org.gfrft.app.cli.ResultOptions;
import org.gfrft.app.cli.SignalOptions;
import org.gfrft.app.cli.TableOutOptions;
import org.gfrft.app.cli.TiledEngineOptions;
import org.gfrft.app.plugins.PluginOptions;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * Lays out a command's help: two examples, the everyday flags, and the others under headings. A
 * flag goes under the heading of the class that declares it, so a new one needs no entry here.
 */
final class GroupedHelp {
  /** The headings in their order, with the classes and the exceptional flags that each takes. */
  private enum Heading {
    EVERYDAY("Everyday flags", Set.of()),
    METHOD("Method", Set.of(), "--seed"),
    OUTPUT(
        "Output",
        Set.of(ResultOptions.class, ReportOptions.class, PageOptions.class, TableOutOptions.class),
        "--out",
        "--format",
        "--std",
        "--lower",
        "--upper",
        "--save-model",
        "--curves",
        "--per-signal"),
    SIGNALS(
        "Signals",
        Set.of(SignalOptions.class, HistoryOptions.class),
        "--data",
        "--rows",
        "--normalize",
        "--noise",
        "--sample-noise"),
    GRAPH("Graph", Set.of(GraphOptions.class)),
    TRANSFORM(
        "Transform", Set.of(EngineOptions.class, TiledEngineOptions.class, BlockOptions.class)),
    GENERATED("Generated data", Set.of(GeneratorOptions.class), "--gaps"),
    FILES("Reading files", Set.of(InputOptions.class)),
    GENERAL("General", Set.of(JobCommand.class, PluginOptions.class));

    @SuppressWarnings("ImmutableEnumChecker") // Both sets come from Set.of.
    private final Set<Object> takes;

    private final String title;

    Heading(String title, Set<Class<?>> classes, String... flags) {
      this.title = title;
      this.takes = Set.copyOf(Stream.<Object>concat(classes.stream(), Stream.of(flags)).toList());
    }

    static Heading of(OptionSpec option, Guide guide) {
      String flag = option.longestName();
      if (guide.everyday().contains(flag)) {
        return EVERYDAY;
      }
      // --out-graph goes with --out.
      return taking(flag)
          .or(() -> taking(flag.replaceFirst("^--out-.*", "--out")))
          .or(
              () ->
                  option.userObject() instanceof Field field
                      ? taking(field.getDeclaringClass())
                      : Optional.empty())
          .orElse(METHOD);
    }

    private static Optional<Heading> taking(Object flagOrClass) {
      return Arrays.stream(values())
          .filter(heading -> heading.takes.contains(flagOrClass))
          .findFirst();
    }
  }

  private static final int WIDEST_FLAG = 26;

  private GroupedHelp() {}

  static void install(CommandLine command) {
    command.setUsageHelpLongOptionsMaxWidth(WIDEST_FLAG);
    command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, GroupedHelp::render);
  }

  private static String render(Help help) {
    Guide guide = Guide.of(help.commandSpec().name());
    StringBuilder text = new StringBuilder(guide.examples().isEmpty() ? "" : "Examples:\n");
    for (Guide.Usage example : guide.examples()) {
      text.append("  # " + example.purpose() + "\n  gfrft " + example.line() + "\n");
    }
    Map<Heading, List<OptionSpec>> groups = new EnumMap<>(Heading.class);
    help.commandSpec().options().stream()
        .filter(option -> !option.hidden())
        .sorted(
            Comparator.<OptionSpec>comparingInt(
                    option -> guide.everyday().indexOf(option.longestName()))
                .thenComparingInt(OptionSpec::order))
        .forEach(
            option ->
                groups
                    .computeIfAbsent(Heading.of(option, guide), none -> new ArrayList<>())
                    .add(option));
    groups.forEach(
        (heading, options) -> {
          Help.Layout layout = help.createDefaultLayout();
          layout.addOptions(options, help.parameterLabelRenderer());
          text.append('\n').append(heading.title).append(":\n").append(layout);
        });
    return text.toString();
  }
}
