package org.gfrft.core;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.gfrft.api.BadInputException;
import org.gfrft.api.spi.Options;
import org.gfrft.api.spi.Plugin;
import org.gfrft.api.spi.PluginException;
import org.gfrft.core.context.Configured;
import org.gfrft.core.wiring.Catalog;
import org.gfrft.core.wiring.PluginSpec;

/** The plugins to choose from. Within a kind, no two have the same name. */
public final class Plugins {
  private final List<InstalledPlugin> installed;

  Plugins(List<InstalledPlugin> installed) {
    this.installed =
        installed.stream()
            .sorted(
                Comparator.comparing(InstalledPlugin::kind)
                    .thenComparing(entry -> entry.plugin().name()))
            .toList();
  }

  /**
   * Returns the plugins on the module path and the class path.
   *
   * @throws PluginException if one cannot be loaded
   * @throws BadInputException if two of a kind have the same name
   */
  public static Plugins installed() {
    return new Plugins(List.of()).with(Plugins.class.getClassLoader());
  }

  /** Returns these plugins and those of a module layer, with the checks of {@link #installed}. */
  public Plugins with(ModuleLayer layer) {
    return discover(service -> ServiceLoader.load(layer, service));
  }

  /** Returns these plugins and those of a class loader, with the checks of {@link #installed}. */
  public Plugins with(ClassLoader loader) {
    return discover(service -> ServiceLoader.load(service, loader));
  }

  /** Returns these plugins and one more, which needs no service declaration. */
  public Plugins with(Plugin plugin) {
    List<InstalledPlugin> all = new ArrayList<>(installed);
    for (PluginKind kind : PluginKind.values()) {
      if (kind.service().isInstance(plugin)) {
        add(all, new InstalledPlugin(kind, plugin, origin(plugin.getClass())));
      }
    }
    return new Plugins(all);
  }

  private Plugins discover(
      Function<Class<? extends Plugin>, ServiceLoader<? extends Plugin>> loaders) {
    List<InstalledPlugin> all = new ArrayList<>(installed);
    for (PluginKind kind : PluginKind.values()) {
      try {
        loaders.apply(kind.service()).stream().forEach(provider -> load(all, kind, provider));
      } catch (ServiceConfigurationError | LinkageError e) {
        throw new PluginException("a " + kind + " cannot be loaded: " + e.getMessage(), e);
      }
    }
    return new Plugins(all);
  }

  private static void load(
      List<InstalledPlugin> all,
      PluginKind kind,
      ServiceLoader.Provider<? extends Plugin> provider) {
    Class<?> type = provider.type();
    // A loader also sees its parents' providers.
    if (all.stream().anyMatch(known -> known.kind() == kind && known.plugin().getClass() == type)) {
      return;
    }
    Plugin plugin;
    try {
      plugin = described(provider.get());
    } catch (ServiceConfigurationError | RuntimeException | LinkageError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new PluginException(
          kind + " " + type.getName() + " (" + origin(type) + ") cannot be loaded: " + cause, e);
    }
    add(all, new InstalledPlugin(kind, plugin, origin(type)));
  }

  /** Asks a plugin about itself once, while a failure can still be attributed to it. */
  private static Plugin described(Plugin plugin) {
    String name = plugin.name();
    if (name.isEmpty() || !name.chars().allMatch(Plugins::fitsName)) {
      throw new IllegalStateException(
          "its name '" + name + "' is not made of lower-case letters, digits and hyphens");
    }
    if (plugin.description().isBlank()
        || List.copyOf(plugin.options()).stream().anyMatch(option -> option.name().isBlank())) {
      throw new IllegalStateException("its description or an option's name is empty");
    }
    return plugin;
  }

  private static boolean fitsName(int c) {
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-';
  }

  private static void add(List<InstalledPlugin> all, InstalledPlugin added) {
    for (InstalledPlugin known : all) {
      if (known.kind() == added.kind() && known.plugin().name().equals(added.plugin().name())) {
        throw new BadInputException("duplicate name: " + added + " clashes with " + known);
      }
    }
    all.add(added);
  }

  private static String origin(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return type.getName();
    }
    if (!source.getLocation().getProtocol().equals("file")) {
      return type.getModule().isNamed() ? type.getModule().getName() : type.getName();
    }
    try {
      return Path.of(source.getLocation().toURI()).toString();
    } catch (URISyntaxException e) {
      return source.getLocation().getPath();
    }
  }

  /** Returns all plugins, by kind and then by name. */
  public List<InstalledPlugin> all() {
    return installed;
  }

  /** Returns the plugins of one kind, by name. */
  public List<InstalledPlugin> of(PluginKind kind) {
    return installed.stream().filter(entry -> entry.kind() == kind).toList();
  }

  /**
   * Returns one plugin.
   *
   * @throws BadInputException with the known names, if there is no such plugin
   */
  public InstalledPlugin find(PluginKind kind, String name) {
    for (InstalledPlugin entry : of(kind)) {
      if (entry.plugin().name().equals(name)) {
        return entry;
      }
    }
    List<String> known = of(kind).stream().map(entry -> entry.plugin().name()).toList();
    throw new BadInputException(
        "unknown " + kind + " '" + name + "'; known: " + String.join(", ", known));
  }

  <P extends Plugin> Configured<P> configure(Class<P> service, Choice choice) {
    return catalog().configure(service, choice.spec());
  }

  <P extends Plugin> List<Configured<P>> configure(Class<P> service, List<Choice> choices) {
    return choices.stream().map(choice -> configure(service, choice)).toList();
  }

  Catalog catalog() {
    return new Catalog() {
      @Override
      public <P extends Plugin> List<P> providers(Class<P> kind) {
        return of(PluginKind.of(kind)).stream().map(entry -> kind.cast(entry.plugin())).toList();
      }

      @Override
      public <P extends Plugin> Configured<P> configure(Class<P> kind, PluginSpec spec) {
        InstalledPlugin entry = find(PluginKind.of(kind), spec.name());
        Options options = Options.of(entry.plugin(), spec.values());
        return new Configured<>(
            kind.cast(entry.plugin()), options, spec.toString(), entry.toString());
      }
    };
  }
}
