package org.gfrft.core.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.gfrft.core.algebra.Norms;

/**
 * How a block's samples go to its bands: to the directions with the largest variances, whichever
 * band they lie in. A band may get none.
 */
final class BandShares {
  /** Variances below this share of the largest are rounding, and tied. */
  private static final double ROUNDING = 1e-12;

  private record Direction(int band, int rank, double variance) {}

  private final int bands;
  private final List<Direction> best = new ArrayList<>();

  /** Takes each band's variances along its principal directions, in any order. */
  BandShares(List<double[]> variances) {
    bands = variances.size();
    double floor =
        ROUNDING * variances.stream().mapToDouble(Norms::largestEntry).max().orElseThrow();
    for (int band = 0; band < bands; band++) {
      double[] ascending = Arrays.stream(variances.get(band)).sorted().toArray();
      for (int i = 0; i < ascending.length; i++) {
        best.add(
            new Direction(band, ascending.length - i, ascending[i] > floor ? ascending[i] : 0));
      }
    }
    best.sort(
        Comparator.comparingDouble(Direction::variance)
            .reversed()
            .thenComparingInt(Direction::rank));
  }

  /** Returns a band's samples, where a row has K on average. */
  int samples(int band, int perRow) {
    return (int)
        best.stream().limit((long) bands * perRow).filter(one -> one.band() == band).count();
  }

  /** Returns a band's variance over the mean of all bands'. */
  double variance(int band) {
    double all = best.stream().mapToDouble(Direction::variance).sum();
    return all == 0
        ? 1
        : bands
            * best.stream().filter(one -> one.band() == band).mapToDouble(Direction::variance).sum()
            / all;
  }
}
