package org.gfrft.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Each command's help, against its parser. */
class HelpTest {
  /** How .ci/surface finds the flags. */
  private static final Pattern FLAG = Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--?[a-zA-Z-]+)");

  @TempDir private Path folder;

  private static List<String> flags(String help) {
    return FLAG.matcher(help).results().map(match -> match.group(1)).toList();
  }

  @Test
  void everyFlagStandsOnceAndTheEverydayOnesFirst() {
    Commands.parser()
        .getSubcommands()
        .forEach(
            (name, command) -> {
              String help = new Shell(folder).run(name + " --help").output();

              assertThat(flags(help))
                  .as(name)
                  .containsExactlyInAnyOrderElementsOf(
                      command.getCommandSpec().options().stream()
                          .map(OptionSpec::longestName)
                          .toList())
                  .startsWith(Guide.of(name).everyday().toArray(String[]::new));
              assertThat(help.lines()).allMatch(line -> line.length() <= 100);
              assertThat(help.lines().filter(line -> line.startsWith("  gfrft " + name)))
                  .hasSize(2);
            });
  }

  @Test
  void helpMentionsAForeignFlagOnlyAfterItsCommand() {
    Map<String, CommandLine> commands = Commands.parser().getSubcommands();
    Pattern mention = Pattern.compile("([a-z-]*)\\s+(--[a-z][a-z-]*)");
    commands.forEach(
        (name, command) ->
            mention
                .matcher(new Shell(folder).run(name + " --help").output())
                .results()
                .forEach(
                    match ->
                        assertThat(
                                Stream.of(command, commands.getOrDefault(match.group(1), command)))
                            .as("%s: %s", name, match.group())
                            .anyMatch(
                                own -> own.getCommandSpec().findOption(match.group(2)) != null)));
  }

  @Test
  void aFlagStandsUnderTheHeadingOfItsClass() {
    String help = new Shell(folder).run("compare --help").output();

    assertThat(flags(help.substring(help.indexOf("Reading files:"), help.indexOf("General:"))))
        .contains("--missing", "--encoding")
        .doesNotContain("--tile");
  }

  @Test
  void theExamplesRunOneAfterAnother() {
    for (String name :
        List.of(
            "generate",
            "transform",
            "fit",
            "sample",
            "reconstruct",
            "fill",
            "place",
            "explain",
            "compare",
            "plugins")) {
      for (Guide.Usage example : Guide.of(name).examples()) {
        String line = example.line().replaceAll(" (\\w+\\.[a-z]+|figures)\\b", " ~/$1");
        // Fewer orders keep the test quick.
        new Shell(folder)
            .run(
                line + (List.of("compare", "explain", "fit").contains(name) ? " --orders 0.5" : ""))
            .output();
      }
    }
  }

  @Test
  void completionKnowsTheFlagsThatTakeLists() {
    assertThat(AutoComplete.bash("gfrft", Commands.parser()))
        .contains("--noise", "--figures", "\"ring\"");
  }
}
