package org.gfrft.fillers.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;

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
  static List<BitSet> folds(SparseLaplacian graph, BitSet read, int count, long seed) {
    Random random = new Random(seed);
    int[] depths = Arrays.stream(hops(graph, read)).filter(hops -> hops > 0).toArray();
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
        for (int node : ball(graph, free, centres.get(next), depth, share / FEWEST_BALLS)) {
          hidden.set(node);
          size++;
        }
      }
      folds.add(hidden);
    }
    return folds;
  }

  /** Takes out of the free nodes, and returns, those less than some hops from a centre. */
  private static List<Integer> ball(
      SparseLaplacian graph, BitSet free, int centre, int depth, int enough) {
    List<Integer> ball = new ArrayList<>();
    if (free.get(centre)) {
      ball.add(centre);
      free.clear(centre);
    }
    int done = 0;
    for (int hops = 1; hops < depth && done < ball.size(); hops++) {
      for (int end = ball.size(); done < end; done++) {
        int node = ball.get(done);
        for (int entry = graph.starts()[node]; entry < graph.starts()[node + 1]; entry++) {
          if (ball.size() < enough && free.get(graph.neighbours()[entry])) {
            ball.add(graph.neighbours()[entry]);
            free.clear(graph.neighbours()[entry]);
          }
        }
      }
    }
    return ball;
  }

  /** Returns each node's hops to the nearest reading, or 0 if no path leads to one. */
  private static int[] hops(SparseLaplacian graph, BitSet read) {
    int[] hops = new int[graph.size()];
    int[] queue = Arrays.copyOf(read.stream().toArray(), graph.size());
    for (int done = 0, end = read.cardinality(); done < end; done++) {
      int node = queue[done];
      for (int entry = graph.starts()[node]; entry < graph.starts()[node + 1]; entry++) {
        int neighbour = graph.neighbours()[entry];
        if (hops[neighbour] == 0 && !read.get(neighbour)) {
          hops[neighbour] = hops[node] + 1;
          queue[end++] = neighbour;
        }
      }
    }
    return hops;
  }
}
