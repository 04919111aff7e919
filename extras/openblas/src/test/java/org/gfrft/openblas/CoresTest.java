package org.gfrft.openblas;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.bytedeco.openblas.global.openblas;
import org.gfrft.api.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CoresTest {
  /** Runs checks in a process that has so many threads, as if the machine were idle. */
  @SuppressWarnings(
      "LockOnNonEnclosingClassLiteral") // It keeps out the thread that measures the load.
  private static void withThreads(int count, Runnable checks) {
    synchronized (Cores.class) {
      int before = Cores.threads();
      try {
        Cores.setFree(Integer.MAX_VALUE);
        openblas.blas_set_num_threads(count);
        checks.run();
      } finally {
        openblas.blas_set_num_threads(before);
      }
    }
  }

  @Test
  void theLowestLimitHoldsAndThenTheProcessHasItsOwnCountAgain() {
    withThreads(
        3,
        () -> {
          assertThat(Cores.atMost(8, Cores::threads)).isEqualTo(3);
          assertThat(Cores.atMost(2, Cores::threads)).isEqualTo(2);
          assertThat(Cores.atMost(1, () -> Cores.atMost(2, Cores::threads))).isOne();
          assertThat(Cores.atMost(2, () -> Cores.atMost(1, () -> 0) + Cores.threads()))
              .isEqualTo(2);
          new OpenBlas().withThreads(1).eigen(Matrix.of(4, 4, (i, j) -> i + j));
          assertThat(Cores.threads()).isEqualTo(3);
        });
  }

  @Test
  void aSmallJobGetsOneThreadAndAnyJobAtMostTheFreeCores() {
    withThreads(
        4,
        () -> {
          assertThat(Cores.forWork(4, 1e6, Cores::threads)).isOne();
          assertThat(Cores.isThreaded(4, 1e9)).isTrue();
          List<Integer> seen =
              Cores.atMost(
                  3,
                  () ->
                      IntStream.of(2, 9, 1, Integer.MAX_VALUE)
                          .mapToObj(
                              free -> {
                                Cores.setFree(free);
                                return Cores.threads();
                              })
                          .toList());
          assertThat(seen).containsExactly(2, 3, 1, 3);
          assertThat(Cores.threads()).isEqualTo(4);
        });
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
  void sharingDoesNotDeadlockWithAThreadThatLoadsLibraries(@TempDir Path folder) throws Exception {
    Cores.load();
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Long> sharing =
        CompletableFuture.supplyAsync(
            () -> {
              long rounds = 0;
              do {
                rounds += Cores.atMost(1, () -> 1);
              } while (!done.get());
              return rounds;
            });

    Path library = Path.of(System.getProperty("java.home"), "lib", "libsyslookup.so");
    for (int i = 0; i < 200; i++) {
      System.load(Files.copy(library, folder.resolve("lib" + i + ".so")).toString());
    }
    done.set(true);

    assertThat(sharing.get()).isPositive();
  }
}
