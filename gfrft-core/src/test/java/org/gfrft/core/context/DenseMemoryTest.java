package org.gfrft.core.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.gfrft.api.TooLargeException;
import org.gfrft.core.Gfrft;
import org.gfrft.core.SyntheticNetwork;
import org.junit.jupiter.api.Test;

class DenseMemoryTest {
  private static DenseMemory megabytes(long heap, long machine) {
    return new DenseMemory(heap << 20, () -> machine << 20);
  }

  @Test
  void aContainerMustHoldWhatLiesOutsideTheHeapToo() {
    megabytes(324, 4096).require(1900);

    assertThatExceptionOfType(TooLargeException.class)
        .isThrownBy(() -> megabytes(324, 360).require(1900))
        .withMessageContainingAll("1900 nodes", "this machine has 360 MB", "tiles")
        .satisfies(refusal -> assertThat(refusal.heapNeeded()).isEmpty());
  }

  @Test
  void theHeapThatARefusalAsksForIsEnough() {
    assertThatExceptionOfType(TooLargeException.class)
        .isThrownBy(() -> megabytes(256, 8192).require(5000))
        .withMessageContaining("the heap's 256 MB")
        .satisfies(
            refusal ->
                new DenseMemory(refusal.heapNeeded().orElseThrow(), () -> 8L << 30).require(5000));
  }

  @Test
  void largeTilesRunFewerAtATimeAndSmallOnesAlwaysRun() {
    assertThat(megabytes(2048, 8192).room(256, 16)).isEqualTo(16);
    assertThat(megabytes(2048, 8192).room(4000, 16)).isEqualTo(2);
    assertThat(megabytes(12, 100).room(512, 16)).isOne();
  }

  @Test
  void theLibraryRefusesOnlyWhatNeedsTheDecomposition() {
    Gfrft gfrft = Gfrft.of(SyntheticNetwork.path(46_339).graph());

    assertThat(gfrft.tiles()).hasSize(1);
    assertThatExceptionOfType(TooLargeException.class)
        .isThrownBy(gfrft::spectrum)
        .withMessageContainingAll("GB of memory", "the limit is 46338 nodes");
  }
}
