package org.gfrft.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps the targets runnable: one whose seeds are gone or all refused would find nothing. */
class TargetTest {
  @ParameterizedTest
  @EnumSource
  void someSeedIsReadAndNoneIsAFinding(Target target, @TempDir Path folder) throws IOException {
    int accepted = 0;
    for (byte[] seed : Seeds.of(target)) {
      int ways = target.read(seed, folder);
      assertThat(target.read(Archives.plain(seed), folder)).as("its plain form").isEqualTo(ways);
      accepted += ways;
    }
    assertThat(accepted).isPositive();
  }
}
