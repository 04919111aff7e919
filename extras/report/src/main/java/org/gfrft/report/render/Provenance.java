package org.gfrft.report.render;

import java.lang.module.ModuleDescriptor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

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
      List<String> arguments, long seed, String backend, Map<String, String> hashes) {
    Map<String, String> versions = new LinkedHashMap<>();
    versions.put("gfrft", version());
    versions.put("java", Runtime.version().toString());
    version("ojalgo").ifPresent(version -> versions.put("ojalgo", version));
    Optional.ofNullable(System.getProperty("gfrft.openblas"))
        .ifPresent(version -> versions.put("openblas", version));

    return new Provenance(versions, arguments, seed, backend, hashes);
  }

  /** Returns this program's version. Only its module knows it, so on a class path it has none. */
  public static String version() {
    return version("org.gfrft.report").orElse("unknown");
  }

  private static Optional<String> version(String module) {
    return ModuleLayer.boot()
        .findModule(module)
        .map(Module::getDescriptor)
        .flatMap(ModuleDescriptor::rawVersion);
  }

  /** Returns the fields, as JSON results and model files have them. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("versions", versions);
    fields.put("arguments", arguments);
    fields.put("seed", seed);
    fields.put("backend", backend);
    fields.put(
        "inputs",
        hashes.entrySet().stream()
            .map(input -> new TreeMap<>(Map.of("file", input.getKey(), "sha256", input.getValue())))
            .toList());
    return fields;
  }
}
