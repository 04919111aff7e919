package org.gfrft.core.geometry;

import java.util.Arrays;
import org.gfrft.api.Neighbours;

/**
 * Cuts a graph in two across little weight, by the multilevel scheme of Karypis and Kumar (1998):
 * merge nodes along heavy edges until few are left, cut those, and improve the cut while the merges
 * are undone.
 */
final class Bisection {
  private static final int FEW_NODES = 48;
  private static final int STARTS = 6;

  private final Neighbours links;

  /** How many nodes of the original graph each node stands for. */
  private final int[] masses;

  private final int least;
  private final int most;
  private final int heaviestGroup;

  private Bisection(Neighbours links, int[] masses, int least, int most, int heaviestGroup) {
    this.links = links;
    this.masses = masses;
    this.least = least;
    this.most = most;
    this.heaviestGroup = heaviestGroup;
  }

  /** Returns for each node whether it is on the first side, which gets least to most nodes. */
  static boolean[] of(Neighbours links, int least, int most) {
    int[] masses = new int[links.size()];
    Arrays.fill(masses, 1);
    int heaviestGroup = Math.max(2, (int) (3L * links.size() / FEW_NODES));
    return new Bisection(links, masses, least, most, heaviestGroup).cut().sides();
  }

  private Cut cut() {
    int[] groups = new int[links.size()];
    int count = links.size() <= FEW_NODES ? links.size() : pairUp(groups);
    if (count > 0.95 * links.size()) {
      return grownFromSeeds();
    }
    boolean[] coarse = merged(groups, count).cut().sides();
    boolean[] sides = new boolean[links.size()];
    for (int node = 0; node < sides.length; node++) {
      sides[node] = coarse[groups[node]];
    }
    return improved(sides);
  }

  private Bisection merged(int[] groups, int count) {
    int[] groupMasses = new int[count];
    for (int node = 0; node < groups.length; node++) {
      groupMasses[groups[node]] += masses[node];
    }
    return new Bisection(links.merged(groups, count), groupMasses, least, most, heaviestGroup);
  }

  /** Balancing a side of one node grows it, by the neighbour that cuts least each time. */
  private Cut grownFromSeeds() {
    Cut best = grownFrom(0);
    for (int start = 1; start < STARTS; start++) {
      Cut cut = grownFrom((int) ((links.size() - 1L) * start / (STARTS - 1)));
      best = cut.isBetterThan(best) ? cut : best;
    }
    return best;
  }

  private Cut grownFrom(int seed) {
    boolean[] sides = new boolean[links.size()];
    sides[seed] = true;
    return improved(sides);
  }

  /** Merged nodes cannot meet the bounds exactly, so these yield by up to one node's mass. */
  private Cut improved(boolean[] sides) {
    int slack = 0;
    for (int node = 0; node < links.size(); node++) {
      slack = Math.max(slack, masses[node] - 1);
    }
    return new Cut(links, masses, sides, least - slack / 2, most + slack / 2).improved();
  }

  /** Gives each node a group of one or two, and returns the number of groups. */
  private int pairUp(int[] groups) {
    int size = links.size();
    int[] partners = new int[size];
    Arrays.fill(partners, -1);
    int single = size;
    for (int node = 0; node < size; node++) {
      int other = partners[node] < 0 ? closestFreeNeighbour(node, partners) : -1;
      if (other >= 0) {
        partners[node] = other;
        partners[other] = node;
        single -= 2;
      }
    }
    if (single > size / 2) {
      pairSiblings(partners);
    }
    int count = 0;
    for (int node = 0; node < size; node++) {
      groups[node] =
          partners[node] >= 0 && partners[node] < node ? groups[partners[node]] : count++;
    }
    return count;
  }

  /** Weight counts relative to mass, which keeps the groups round and alike in size. */
  private int closestFreeNeighbour(int node, int[] partners) {
    int closest = -1;
    double best = -1;
    for (int link = links.start(node); link < links.end(node); link++) {
      int other = links.target(link);
      if (partners[other] < 0 && fit(node, other)) {
        double closeness = links.weight(link) / masses[other];
        if (closeness > best) {
          best = closeness;
          closest = other;
        }
      }
    }
    return closest;
  }

  /**
   * The leaves of a hub and isolated nodes find no free neighbour, and the graph would not shrink.
   * They pair with a node that has the same strongest neighbour, or that has none either.
   */
  private void pairSiblings(int[] partners) {
    int[] waitingAt = new int[links.size() + 1];
    Arrays.fill(waitingAt, -1);
    for (int node = 0; node < links.size(); node++) {
      if (partners[node] < 0) {
        int hub = strongestNeighbour(node) + 1;
        int sibling = waitingAt[hub];
        if (sibling >= 0 && fit(node, sibling)) {
          partners[node] = sibling;
          partners[sibling] = node;
          waitingAt[hub] = -1;
        } else {
          waitingAt[hub] = node;
        }
      }
    }
  }

  private int strongestNeighbour(int node) {
    int strongest = -1;
    for (int link = links.start(node); link < links.end(node); link++) {
      if (strongest < 0 || links.weight(link) > links.weight(strongest)) {
        strongest = link;
      }
    }
    return strongest < 0 ? -1 : links.target(strongest);
  }

  private boolean fit(int node, int other) {
    return masses[node] + masses[other] <= heaviestGroup;
  }
}
