package org.gfrft.app.plugins;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;

/**
 * Loads a plugin jar that has no module descriptor. As an automatic module it would read every
 * library of the image, and clash with any that it brings itself. Here it sees the JDK, the shared
 * modules and its own folder, and nothing else.
 */
final class PlainJarLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final Jar plugin;

  PlainJarLoader(Jar plugin, List<Jar> folder) {
    super(
        Stream.concat(Stream.of(plugin), folder.stream())
            .distinct()
            .map(PlainJarLoader::url)
            .toArray(URL[]::new),
        ClassLoader.getPlatformClassLoader());
    this.plugin = plugin;
  }

  private static URL url(Jar jar) {
    try {
      return jar.path().toUri().toURL();
    } catch (MalformedURLException e) {
      throw Jar.unloadable(List.of(jar), e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (Jar.SHARED.stream().anyMatch(module -> name.startsWith(module + "."))) {
      return PlainJarLoader.class.getClassLoader().loadClass(name);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> type = findLoadedClass(name);
      if (type != null) {
        return type;
      }
      // The platform loader also finds the image's libraries, so it is only asked for the JDK's.
      return isInJdk(name) ? getParent().loadClass(name) : findClass(name);
    }
  }

  private static boolean isInJdk(String className) {
    String packageName = className.substring(0, Math.max(0, className.lastIndexOf('.')));
    return ModuleLayer.boot().modules().stream()
        .filter(
            module -> module.getName().startsWith("java.") || module.getName().startsWith("jdk."))
        .anyMatch(module -> module.getPackages().contains(packageName));
  }

  /** Hides the plugins of the folder's other jars, which have loaders of their own. */
  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    if (!name.startsWith(Jar.PLUGIN_LISTS)) {
      return super.findResources(name);
    }
    try (URLClassLoader alone = new URLClassLoader(new URL[] {url(plugin)}, getParent())) {
      return Collections.enumeration(Collections.list(alone.findResources(name)));
    }
  }
}
