package org.gfrft.app.render;

import java.lang.module.ModuleDescriptor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gfrft.app.io.source.InputFile;

/**
 * All that it takes to get a result again. It holds no time, so equal runs give equal files.
 *
 * @param arguments the command line, with argument files expanded
 * @param hashes the SHA-256 of each input file, by name
 */
public record Provenance(
    Map<String, String> versions,
    List<String> arguments,
    long seed,
    String backend,
    Map<String, String> hashes) {

  public static Provenance of(
      List<String> arguments, long seed, String backend, List<InputFile> files) {
    Map<String, String> versions = new LinkedHashMap<>();
    versions.put("gfrft", version());
    versions.put("java", Runtime.version().toString());
    version("ojalgo").ifPresent(version -> versions.put("ojalgo", version));
    Optional.ofNullable(System.getProperty("gfrft.openblas"))
        .ifPresent(version -> versions.put("openblas", version));
    Map<String, String> hashes = new LinkedHashMap<>();
    files.forEach(file -> hashes.put(file.name(), file.sha256()));
    return new Provenance(versions, arguments, seed, backend, hashes);
  }

  /** Returns this program's version. Only its module knows it, so on a class path it has none. */
  public static String version() {
    return version("org.gfrft.app").orElse("unknown");
  }

  private static Optional<String> version(String module) {
    return ModuleLayer.boot()
        .findModule(module)
        .map(Module::getDescriptor)
        .flatMap(ModuleDescriptor::rawVersion);
  }

  /** Writes the fields into an open object. */
  public void writeFields(Json json) {
    json.field("versions", versions);
    json.field("arguments", arguments);
    json.field("seed", seed);
    json.field("backend", backend);
    json.name("inputs").array(() -> hashes.forEach((file, hash) -> writeInput(json, file, hash)));
  }

  private static void writeInput(Json json, String file, String hash) {
    json.object(
        () -> {
          json.field("file", file);
          json.field("sha256", hash);
        });
  }
}
