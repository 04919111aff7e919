package org.gfrft.app.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.spi.PluginException;
import org.gfrft.core.Plugins;
import org.slf4j.LoggerFactory;

/**
 * Plugin jars with the libraries that they need, or a single jar. Two folders share no library, so
 * each can have its own version of one.
 */
record PluginFolder(Path path) {

  /** Returns the folder that an option or a variable names. */
  static PluginFolder at(Path path, String namedBy) {
    try {
      return new PluginFolder(path.toRealPath());
    } catch (IOException e) {
      throw new BadInputException(namedBy + ": there is no folder " + path, e);
    }
  }

  /** Returns the known plugins and those in this folder. */
  Plugins addTo(Plugins known) {
    List<Jar> jars = files().stream().map(Jar::read).filter(jar -> !jar.isShared()).toList();
    List<Jar> modular = jars.stream().filter(Jar::providesPlugins).toList();
    List<Jar> plain = jars.stream().filter(Jar::isPlainPlugin).toList();
    if (modular.isEmpty() && plain.isEmpty()) {
      LoggerFactory.getLogger(PluginFolder.class)
          .warn("{} has no jar that declares a service of {}", path, Jar.SPI);
    }
    Plugins plugins = known;
    if (!modular.isEmpty()) {
      try {
        plugins = plugins.with(PluginLayer.of(modular, jars));
      } catch (PluginException e) {
        throw Jar.unloadable(modular, e);
      }
    }
    for (Jar jar : plain) {
      try {
        plugins = plugins.with(new PlainJarLoader(jar, jars));
      } catch (PluginException e) {
        throw Jar.unloadable(List.of(jar), e);
      }
    }
    return plugins;
  }

  private List<Path> files() {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.filter(PluginFolder::holdsCode).sorted().toList();
    } catch (IOException e) {
      throw new BadInputException(path + ": the plugin folder cannot be read: " + e, e);
    }
  }

  /** Passes over what Maven and macOS leave beside a jar. */
  private static boolean holdsCode(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".jar")
        && !name.startsWith(".")
        && !name.endsWith("-sources.jar")
        && !name.endsWith("-javadoc.jar");
  }
}
