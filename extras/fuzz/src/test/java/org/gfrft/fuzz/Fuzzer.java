package org.gfrft.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What Jazzer calls. It finds these methods by their names, so nothing here depends on it. */
public final class Fuzzer {
  private static Target target;
  private static Path folder;

  private Fuzzer() {}

  /** Takes the name of a {@link Target}, and puts its seeds into target/fuzz/NAME/corpus. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    target = Target.named(arguments[0]);
    folder = Path.of("target", "fuzz", arguments[0]);
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    for (byte[] seed : Seeds.of(target)) {
      Files.write(corpus.resolve("seed" + Arrays.hashCode(seed)), seed);
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    target.read(input, folder);
  }
}
