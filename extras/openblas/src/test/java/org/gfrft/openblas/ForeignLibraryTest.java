package org.gfrft.openblas;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gfrft.api.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Python's NumPy, for one, loads the system's OpenBLAS, which on Debian has no LAPACKE. */
@EnabledOnOs(OS.LINUX)
class ForeignLibraryTest {
  /** Runs in a process of its own, since a missing symbol ends the process. */
  public static void main(String[] arguments) {
    System.load(arguments[0]);
    OpenBlas algebra = new OpenBlas();
    algebra.load();
    double[] values = algebra.eigen(Matrix.of(3, 3, (i, j) -> 2)).values();
    System.out.println("largest " + Math.round(values[2]));
  }

  /**
   * Returns a small library of the JDK's that goes by OpenBLAS's name, and has none of its symbols.
   */
  private static Path standIn(Path folder) throws IOException {
    String own = "libmanagement_ext.so";
    String bytes =
        Files.readString(Path.of(System.getProperty("java.home"), "lib", own), ISO_8859_1);
    assertThat(bytes).contains(own + "\0");
    return Files.writeString(
        folder.resolve("libforeign.so"),
        bytes.replace(own, "libopenblas.so.0\0\0\0\0"),
        ISO_8859_1);
  }

  @Test
  @Timeout(120)
  void ourOwnIsCalledThoughAnotherWasLoadedFirst(@TempDir Path folder) throws Exception {
    String path =
        System.getProperty("jdk.module.path", "")
            + File.pathSeparator
            + System.getProperty("java.class.path")
            + File.pathSeparator
            + "target/test-classes";
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            path,
            ForeignLibraryTest.class.getName(),
            standIn(folder).toString());
    java.environment()
        .put("LD_LIBRARY_PATH", Path.of(System.getProperty("java.home"), "lib").toString());

    Process process = java.redirectErrorStream(true).start();

    assertThat(new String(process.getInputStream().readAllBytes(), ISO_8859_1))
        .contains("largest 6");
    assertThat(process.waitFor()).isZero();
  }
}
