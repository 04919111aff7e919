package org.gfrft.app.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipFile;
import org.gfrft.api.BadInputException;
import org.gfrft.api.spi.Plugin;

/**
 * What a jar in a plugin folder says about itself.
 *
 * @param module its own module descriptor
 * @param listsPlugins whether it names plugins in {@code META-INF/services}
 */
record Jar(Path path, Optional<ModuleDescriptor> module, boolean listsPlugins) {
  static final String SPI = Plugin.class.getPackageName();
  static final String PLUGIN_LISTS = "META-INF/services/" + SPI + ".";

  /** Modules that a plugin must share with the program, so copies of them are passed over. */
  static final Set<String> SHARED = Set.of("org.gfrft.api", "org.gfrft.core", "org.slf4j");

  static Jar read(Path path) {
    try (JarFile jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
      boolean lists = jar.stream().anyMatch(entry -> entry.getName().startsWith(PLUGIN_LISTS));
      JarEntry descriptor = jar.getJarEntry("module-info.class");
      if (descriptor == null) {
        return new Jar(path, Optional.empty(), lists);
      }
      try (InputStream bytes = jar.getInputStream(descriptor)) {
        return new Jar(path, Optional.of(ModuleDescriptor.read(bytes)), lists);
      }
    } catch (IOException | InvalidModuleDescriptorException e) {
      throw unloadable(List.of(new Jar(path, Optional.empty(), false)), e);
    }
  }

  /** Returns the refusal of one jar, or of several that can only be loaded together. */
  static BadInputException unloadable(List<Jar> jars, Throwable cause) {
    List<String> paths = jars.stream().map(jar -> jar.path.toString()).toList();
    return new BadInputException(
        "cannot load " + String.join(", ", paths) + ": " + cause.getMessage(), cause);
  }

  boolean isShared() {
    return module.filter(descriptor -> SHARED.contains(descriptor.name())).isPresent();
  }

  /** Returns whether this is a module whose descriptor names plugins. */
  boolean providesPlugins() {
    return module.stream()
        .flatMap(descriptor -> descriptor.provides().stream())
        .anyMatch(provides -> provides.service().startsWith(SPI + "."));
  }

  boolean isPlainPlugin() {
    return listsPlugins && !providesPlugins();
  }
}
