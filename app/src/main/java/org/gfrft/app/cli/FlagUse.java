package org.gfrft.app.cli;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Which flags act on a run. The code that consults a flag records so here, whether or not it was
 * given. Any other flag gets a note if it was given, and is never advised.
 */
public final class FlagUse {
  private final Map<String, Class<?>> declaring = new HashMap<>();
  private final Set<String> given = new LinkedHashSet<>();

  /** By a flag's name, or else by the class that declares it. */
  private final Map<Object, Boolean> acts = new HashMap<>();

  /** Adds the parsed flags of the command line, or of a data set's file. */
  void add(CommandSpec flags) {
    for (OptionSpec option : flags.options()) {
      declaring.put(option.longestName(), ((Field) option.userObject()).getDeclaringClass());
      if (!option.originalStringValues().isEmpty()) {
        given.add(option.longestName());
      }
    }
  }

  /** Records that a class's flags act, but for those that have a condition of their own. */
  public void useAll(Class<?> owner) {
    acts.put(owner, true);
  }

  public void use(String... flags) {
    useIf(true, flags);
  }

  /** Records that flags act only on a condition. It is enough that it holds once. */
  public void useIf(boolean condition, String... flags) {
    for (String flag : flags) {
      acts.merge(flag, condition, Boolean::logicalOr);
    }
  }

  /** Returns whether the command has a flag, and it acts on this run as far as that has come. */
  public boolean acts(String flag) {
    Class<?> owner = declaring.get(flag);
    return owner != null && acts.getOrDefault(flag, acts.containsKey(owner));
  }

  /** Refuses the first of some flags that was given. */
  public void refuse(String reason, String... flags) {
    for (String flag : flags) {
      if (given.contains(flag)) {
        throw new BadInputException(flag + " " + reason);
      }
    }
  }

  List<String> givenButUnused() {
    return given.stream().filter(flag -> !acts(flag)).toList();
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
