package org.gfrft.core.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.junit.jupiter.api.Test;

class OjAlgoTest {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  @Test
  void heldToOneThreadItStartsNoneAndLeavesThePoolAsleep() {
    LinearAlgebra algebra = new OjAlgo().withThreads(1);
    Matrix matrix = Matrix.of(270, 270, (i, j) -> Math.min(i, j) + 1);
    Map<Long, Long> before = poolNaps();
    long started = THREADS.getTotalStartedThreadCount();

    algebra.multiply(matrix, matrix);
    algebra.eigen(matrix);
    algebra.svd(matrix);
    algebra.solve(matrix, matrix);
    algebra.determinantSign(matrix);

    assertThat(THREADS.getTotalStartedThreadCount()).isEqualTo(started);
    assertThat(before).containsAllEntriesOf(poolNaps());
  }

  /** A pooled thread that got work goes to sleep once more. */
  private static Map<Long, Long> poolNaps() {
    return Arrays.stream(THREADS.getThreadInfo(THREADS.getAllThreadIds()))
        .filter(Objects::nonNull)
        .filter(thread -> thread.getThreadName().contains("ojAlgo"))
        .collect(Collectors.toMap(ThreadInfo::getThreadId, ThreadInfo::getWaitedCount));
  }
}
