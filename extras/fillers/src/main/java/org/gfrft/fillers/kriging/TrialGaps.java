package org.gfrft.fillers.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.gfrft.api.Neighbours;

/**
 * Chooses readings to hide, in balls as deep as the real gaps. Single nodes would favour a field
 * that is good next to a reading, however it does inside a cloud.
 */
final class TrialGaps {
  /** One fold hides a fifth of the readings, and no two folds hide the same. */
  static final int MOST_FOLDS = 5;

  /** The errors in one ball go together, so balls are kept small enough for this many to fit. */
  private static final int FEWEST_BALLS = 100;

  private TrialGaps() {}

  /** Returns the nodes that each fold hides. There is none if only one node is read. */
  static List<BitSet> folds(Neighbours graph, BitSet read, int count, long seed) {
    Random random = new Random(seed);
    int[] depths =
        Arrays.stream(graph.hops(read.stream().toArray())).filter(hops -> hops > 0).toArray();
    List<Integer> centres = new ArrayList<>(read.stream().boxed().toList());
    Collections.shuffle(centres, random);
    int share = (centres.size() + MOST_FOLDS - 1) / MOST_FOLDS;
    BitSet free = (BitSet) read.clone();
    List<BitSet> folds = new ArrayList<>();
    int next = 0;
    while (folds.size() < count && centres.size() > 1 && !free.isEmpty()) {
      BitSet hidden = new BitSet();
      for (int size = 0; size < share && next < centres.size(); next++) {
        int depth = depths.length == 0 ? 1 : depths[random.nextInt(depths.length)];
        if (free.get(centres.get(next))) {
          int[] ball =
              graph
                  .ball(centres.get(next), depth - 1, (from, to) -> free.get(to))
                  .limit(Math.max(1, share / FEWEST_BALLS))
                  .toArray();
          Arrays.stream(ball).forEach(hidden::set);
          Arrays.stream(ball).forEach(free::clear);
          size += ball.length;
        }
      }
      folds.add(hidden);
    }
    return folds;
  }
}
