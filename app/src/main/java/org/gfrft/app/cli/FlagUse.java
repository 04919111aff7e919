package org.gfrft.app.cli;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Which flags act on a run. The code that consults a flag records so here, whether or not it was
 * given. Any other flag gets a note if it was given, and is never advised.
 */
public final class FlagUse {
  /** The command line, then any data sets' files. */
  private final List<CommandSpec> parsed = new ArrayList<>();

  /** By a flag's name, or else by the class that declares it. */
  private final Map<Object, Boolean> acts = new HashMap<>();

  /** Adds flags that were parsed for this run. */
  synchronized void add(CommandSpec flags) {
    parsed.add(flags);
  }

  /** Records that a class's flags act, but for those that have a condition of their own. */
  public synchronized void useAll(Class<?> declaring) {
    acts.put(declaring, true);
  }

  public void use(String... flags) {
    useIf(true, flags);
  }

  /** Records that flags act only on a condition. It is enough that it holds once. */
  public synchronized void useIf(boolean condition, String... flags) {
    for (String flag : flags) {
      acts.merge(flag, condition, Boolean::logicalOr);
    }
  }

  /** Returns whether the command has a flag, and it acts on this run as far as that has come. */
  public synchronized boolean acts(String flag) {
    OptionSpec option = parsed.isEmpty() ? null : parsed.get(0).findOption(flag);
    return option != null
        && option.userObject() instanceof Field field
        && acts.getOrDefault(flag, acts.containsKey(field.getDeclaringClass()));
  }

  synchronized List<String> givenButUnused() {
    List<String> unused = new ArrayList<>();
    for (CommandSpec source : parsed) {
      for (OptionSpec option : source.options()) {
        if (!option.originalStringValues().isEmpty() && !acts(option.longestName())) {
          unused.add(option.longestName());
        }
      }
    }
    return unused;
  }

  /** Returns a text with those clauses of some advice that name only flags which act. */
  String advise(String text, String advice) {
    String usable =
        Stream.of(advice.split(", and "))
            .filter(
                clause ->
                    Stream.of(clause.split("[ ,;]"))
                        .allMatch(word -> !word.matches("--[a-z-]+") || acts(word)))
            .collect(Collectors.joining(", and "));
    return usable.isEmpty() ? text : text + "; " + usable;
  }
}
