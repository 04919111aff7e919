package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damage ends in a refusal that names the file, and never in a fault. */
class DamagedFilesTest {
  private static final int TRIALS = Integer.getInteger("trials", 10);

  static List<String> files() {
    return Fixtures.startingWith("graph-", "signals-", "both");
  }

  private static Matrix read(Reading reading, String name, String file) {
    return name.startsWith("signals-")
        ? reading.signals(Gaps.ALLOWED, reading.file(Reading.NAMED_PATH), file).values()
        : reading.network(reader -> reader.graph(file)).graph().adjacency();
  }

  @ParameterizedTest
  @MethodSource("files")
  void aCutFileIsRefusedUnlessNothingWasLost(String name, @TempDir Path folder) throws IOException {
    Reading reading = new Reading(folder);
    byte[] bytes = Fixtures.bytes(name);
    Matrix whole = read(reading, name, reading.file(bytes));
    Random random = new Random(name.hashCode());
    for (int trial = 0; trial < TRIALS; trial++) {
      int length = random.nextInt(bytes.length);
      String file = reading.file(Arrays.copyOf(bytes, length));
      try {
        assertThat(read(reading, name, file)).as("cut at %d", length).isEqualTo(whole);
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageStartingWith(file);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void changedBytesAreReadOrRefused(String name, @TempDir Path folder) throws IOException {
    Reading reading = new Reading(folder);
    Random random = new Random(name.hashCode());
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] bytes = Fixtures.bytes(name);
      for (int change = 0; change <= trial % 3; change++) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      }
      String file = reading.file(bytes);
      try {
        assertThat(read(reading, name, file).rows()).isPositive();
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageStartingWith(file);
        assertThat(refusal.getMessage()).doesNotContain("\n");
      }
    }
  }
}
