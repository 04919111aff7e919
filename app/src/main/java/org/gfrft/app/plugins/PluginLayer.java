package org.gfrft.app.plugins;

import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.module.ResolutionException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gfrft.api.BadInputException;

/** Makes the module layer of a folder's modular plugins. */
final class PluginLayer {
  private PluginLayer() {}

  /** Resolves the plugins among the folder's jars, which take precedence over the image's. */
  static ModuleLayer of(List<Jar> plugins, List<Jar> folder) {
    ModuleFinder finder = finder(folder);
    // One at a time first, so that a missing module is blamed on the jar that needs it.
    plugins.forEach(plugin -> resolve(List.of(plugin), finder));
    try {
      return ModuleLayer.boot()
          .defineModulesWithManyLoaders(
              resolve(plugins, finder), ClassLoader.getPlatformClassLoader());
    } catch (LayerInstantiationException e) {
      throw Jar.unloadable(plugins, e);
    }
  }

  private static Configuration resolve(List<Jar> plugins, ModuleFinder finder) {
    List<String> roots = plugins.stream().map(jar -> jar.module().orElseThrow().name()).toList();
    try {
      return ModuleLayer.boot().configuration().resolve(finder, ModuleFinder.of(), roots);
    } catch (FindException | ResolutionException e) {
      throw Jar.unloadable(plugins, e);
    }
  }

  private static ModuleFinder finder(List<Jar> folder) {
    Map<String, Jar> byName = new HashMap<>();
    ModuleFinder all = ModuleFinder.of();
    for (Jar jar : folder) {
      if (jar.isPlainPlugin()) {
        continue;
      }
      ModuleFinder one = ModuleFinder.of(jar.path());
      try {
        one.findAll().forEach(module -> claim(byName, module, jar));
        all = ModuleFinder.compose(all, one);
      } catch (FindException e) {
        // A plain jar that makes no automatic module may still serve a plain plugin.
        if (jar.module().isPresent()) {
          throw Jar.unloadable(List.of(jar), e.getCause() == null ? e : e.getCause());
        }
      }
    }
    return all;
  }

  private static void claim(Map<String, Jar> byName, ModuleReference module, Jar jar) {
    String name = module.descriptor().name();
    Jar other = byName.put(name, jar);
    if (other != null) {
      throw new BadInputException(
          "duplicate name: module " + name + " is in " + other.path() + " and in " + jar.path());
    }
  }
}
