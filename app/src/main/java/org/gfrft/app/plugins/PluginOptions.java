package org.gfrft.app.plugins;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import org.gfrft.api.BadInputException;
import org.gfrft.core.Plugins;
import picocli.CommandLine.Option;

/** Where third-party plugins come from, for every command that uses plugins. */
public final class PluginOptions {
  private static final String VARIABLE = "GFRFT_PLUGINS";

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 999,
      description = "A folder of plugin jars and their libraries, besides " + VARIABLE + ".")
  private List<String> folders = new ArrayList<>();

  /** Returns the built-in plugins and those of every named folder. */
  public Plugins load() {
    List<PluginFolder> named = new ArrayList<>();
    // An empty entry is skipped: in a search path it would mean the current folder.
    String variable = Objects.requireNonNullElse(System.getenv(VARIABLE), "");
    StringTokenizer entries = new StringTokenizer(variable, File.pathSeparator);
    while (entries.hasMoreTokens()) {
      addOnce(named, PluginFolder.at(Path.of(entries.nextToken()), VARIABLE));
    }
    for (String folder : folders) {
      if (folder.isEmpty()) {
        throw new BadInputException("--plugins: the folder's name is empty");
      }
      addOnce(named, PluginFolder.at(Path.of(folder), "--plugins"));
    }
    Plugins plugins = Plugins.installed();
    for (PluginFolder folder : named) {
      plugins = folder.addTo(plugins);
    }
    return plugins;
  }

  private static void addOnce(List<PluginFolder> named, PluginFolder folder) {
    if (!named.contains(folder)) {
      named.add(folder);
    }
  }
}
