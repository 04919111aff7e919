package org.gfrft.app.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.gfrft.api.spi.Plugin;
import org.jspecify.annotations.NullMarked;

/** Builds a jar from sources in the test, as a plugin's author would. */
final class JarBuilder {
  private final Path sources;
  private final Path classes;
  private final List<String> files = new ArrayList<>();
  private final List<String> path = new ArrayList<>();

  JarBuilder(Path scratch) throws IOException {
    sources = Files.createTempDirectory(scratch, "sources");
    classes = Files.createTempDirectory(scratch, "classes");
    path.add(apiJar().toString());
    path.add(jarOf(NullMarked.class).toString());
  }

  static Path apiJar() {
    return jarOf(Plugin.class);
  }

  private static Path jarOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  JarBuilder source(String name, String code) throws IOException {
    files.add(Files.writeString(sources.resolve(name + ".java"), code).toString());
    return this;
  }

  /** Adds a plugin class in package {@code outside}, and lists it in META-INF/services. */
  JarBuilder plugin(String service, String name, String members) throws IOException {
    String code =
        """
        package outside;
        import java.util.*;
        import org.gfrft.api.*;
        import org.gfrft.api.spi.*;
        public class OutsideSERVICE implements SERVICE {
          public String name() { return "NAME"; }
          public String description() { return "From outside"; }
        """
            .replace("SERVICE", service)
            .replace("NAME", name);
    return source("Outside" + service, code + members + "}")
        .lists(service, "outside.Outside" + service);
  }

  JarBuilder lists(String service, String type) throws IOException {
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve(Plugin.class.getPackageName() + "." + service), type);
    return this;
  }

  JarBuilder against(Path library) {
    path.add(library.toString());
    return this;
  }

  Path build(Path jar) throws IOException {
    boolean modular = Files.exists(sources.resolve("module-info.java"));
    Stream<String> options =
        Stream.of(
            "-proc:none",
            "-d",
            classes.toString(),
            modular ? "-p" : "-cp",
            String.join(File.pathSeparator, path));
    if (!files.isEmpty()) {
      tool("javac", Stream.concat(options, files.stream()).toArray(String[]::new));
    }
    Files.createDirectories(jar.getParent());
    tool("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  private static void tool(String name, String... arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter writer = new PrintWriter(messages, true);
    int status = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, arguments);
    assertThat(status).as(messages.toString()).isZero();
  }
}
