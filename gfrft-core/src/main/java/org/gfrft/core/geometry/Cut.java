package org.gfrft.core.geometry;

import java.util.Arrays;
import org.gfrft.api.Neighbours;

/**
 * A graph's nodes on two sides, improved by the moves of Fiduccia and Mattheyses (1982): a pass
 * moves each node at most once, the best first and even at a loss, and returns to the best cut that
 * it saw. Balance comes before weight.
 */
final class Cut {
  private static final int MOST_PASSES = 4;
  private static final double LEAST_GAIN = 1e-12;

  private final Neighbours links;
  private final int[] masses;
  private final int least;
  private final int most;
  private final boolean[] first;
  private final double[] gains;
  private final boolean[] moved;
  private final int[] moves;
  private final NodeQueue leavingFirst;
  private final NodeQueue leavingSecond;
  private int mass;
  private double weight;

  /** Takes over the nodes' sides. The first side's mass should be from least to most. */
  Cut(Neighbours links, int[] masses, boolean[] first, int least, int most) {
    this.links = links;
    this.masses = masses;
    this.first = first;
    this.least = least;
    this.most = most;
    gains = new double[links.size()];
    moved = new boolean[links.size()];
    moves = new int[links.size()];
    leavingFirst = new NodeQueue(gains);
    leavingSecond = new NodeQueue(gains);
    for (int node = 0; node < links.size(); node++) {
      mass += first[node] ? masses[node] : 0;
      for (int link = links.start(node); link < links.end(node); link++) {
        boolean crosses = first[links.target(link)] != first[node];
        gains[node] += crosses ? links.weight(link) : -links.weight(link);
        weight += crosses ? links.weight(link) / 2 : 0;
      }
    }
  }

  boolean[] sides() {
    return first;
  }

  boolean isBetterThan(Cut other) {
    return isBetterThan(other.imbalance(), other.weight);
  }

  private boolean isBetterThan(int otherImbalance, double otherWeight) {
    return imbalance() != otherImbalance
        ? imbalance() < otherImbalance
        : weight < otherWeight - LEAST_GAIN;
  }

  private int imbalance() {
    return Math.max(0, Math.max(least - mass, mass - most));
  }

  Cut improved() {
    boolean gained = true;
    for (int pass = 0; pass < MOST_PASSES && gained; pass++) {
      gained = pass();
    }
    return this;
  }

  private boolean pass() {
    Arrays.fill(moved, false);
    leavingFirst.clear();
    leavingSecond.clear();
    for (int node = 0; node < links.size(); node++) {
      if (isOnBorder(node)) {
        queue(first[node]).put(node);
      }
    }
    int mostIdleMoves = Math.max(20, Math.min(200, links.size() / 50));
    int bestImbalance = imbalance();
    double bestWeight = weight;
    int kept = 0;
    int count = 0;
    while (count - kept < mostIdleMoves) {
      NodeQueue queue = nextQueue();
      if (queue.isEmpty()) {
        break;
      }
      int node = queue.poll();
      moved[node] = true;
      moves[count++] = node;
      move(node, true);
      if (isBetterThan(bestImbalance, bestWeight)) {
        bestImbalance = imbalance();
        bestWeight = weight;
        kept = count;
      }
    }
    while (count > kept) {
      move(moves[--count], false);
    }
    return kept > 0;
  }

  /** A node without links counts too: it restores the balance for nothing. */
  private boolean isOnBorder(int node) {
    for (int link = links.start(node); link < links.end(node); link++) {
      if (first[links.target(link)] != first[node]) {
        return true;
      }
    }
    return links.start(node) == links.end(node);
  }

  private NodeQueue nextQueue() {
    if (imbalance() == 0) {
      boolean fromFirst =
          leavingSecond.isEmpty()
              || (!leavingFirst.isEmpty()
                  && gains[leavingFirst.peek()] >= gains[leavingSecond.peek()]);
      return queue(fromFirst);
    }
    boolean heavySide = mass > most;
    if (queue(heavySide).isEmpty()) {
      // The sides share no link, so a component has to be entered.
      for (int node = 0; node < links.size(); node++) {
        if (first[node] == heavySide && !moved[node]) {
          queue(heavySide).put(node);
        }
      }
    }
    return queue(heavySide);
  }

  private NodeQueue queue(boolean side) {
    return side ? leavingFirst : leavingSecond;
  }

  private void move(int node, boolean queueNeighbours) {
    first[node] = !first[node];
    mass += first[node] ? masses[node] : -masses[node];
    weight -= gains[node];
    gains[node] = -gains[node];
    for (int link = links.start(node); link < links.end(node); link++) {
      int other = links.target(link);
      gains[other] += (first[other] == first[node] ? -2 : 2) * links.weight(link);
      if (queueNeighbours && !moved[other]) {
        queue(first[other]).put(other);
      }
    }
  }
}
