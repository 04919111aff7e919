package org.gfrft.openblas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineLoadTest {
  @ParameterizedTest
  @CsvSource({
    "2,0.5,1",
    "2,1,1",
    "16,0.75,4",
    "16,0.3,11",
    "16,0.2,2147483647",
    "2,-1.4,2147483647"
  })
  void coresAreGivenUpOnlyToAClearLoad(int cores, double taken, int free) {
    assertThat(MachineLoad.freeCores(cores, taken)).isEqualTo(free);
  }

  @Test
  @Timeout(60)
  void itReportsWhileAJobRunsAndLiftsItsLimitAfterwards() {
    BlockingQueue<Integer> reports = new LinkedBlockingQueue<>();
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    MachineLoad load =
        new MachineLoad(
            cores -> {
              threads.add(Thread.currentThread());
              reports.add(cores);
            });

    int first = load.during(() -> assertDoesNotThrow(reports::take));

    assertThat(first).isPositive();
    assertThat(threads)
        .singleElement()
        .satisfies(
            thread -> {
              assertThat(thread.isDaemon()).isTrue();
              thread.join();
            });
    assertThat(List.copyOf(reports)).endsWith(Integer.MAX_VALUE);
  }
}
