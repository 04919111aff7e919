package org.gfrft.prior.subspace;

import org.gfrft.api.Vectors;

/**
 * Sparse Bayesian learning: finds the atoms, their variances and the noise level under which the
 * samples are most probable.
 *
 * <p>The noise level starts at the samples' whole power and falls in stages. At each, atoms enter,
 * leave or change their variance, the best move first. A greedy search at one level would stop
 * short where several atoms hide one another. Lower levels let too many in, after which the wrong
 * ones lose their use and leave. The stage with the highest evidence wins.
 */
final class SparseSearch {
  /** The least factor between the noise levels of two stages. */
  private static final double FALL = 3;

  /** The lowest noise level, as a share of the samples' power. Below it AᵀA has too few digits. */
  private static final double LOWEST_LEVEL = 1e-10;

  /** A move must add this much to the log evidence. */
  private static final double LEAST_GAIN = 0.1;

  /** The search ends when it has this many atoms more than twice those of its best stage. */
  private static final int LOOK_AHEAD = 32;

  private final Atoms atoms;
  private final double lowestLevel;

  /** No coefficient is expected to have more than the signal's whole energy. */
  private final double largestVariance;

  /** K atoms explain any samples, so a model with nearly as many says nothing. */
  private final int capacity;

  private SparseSearch(Atoms atoms, double[] samples, double noise) {
    this.atoms = atoms;
    double energy = Vectors.squaredNorm(samples);
    lowestLevel = Math.max(noise, LOWEST_LEVEL * energy / samples.length);
    largestVariance = energy / atoms.meanEnergy();
    capacity = (samples.length + 1) / 2;
  }

  /**
   * Takes samples that are not all zero, and the variance of the white noise known to be in them.
   */
  static ActiveSet run(Atoms atoms, double[] samples, double noise) {
    SparseSearch search = new SparseSearch(atoms, samples, noise);
    return search.descend(new ActiveSet(atoms, samples, search.capacity));
  }

  private ActiveSet descend(ActiveSet empty) {
    ActiveSet best = empty;
    ActiveSet stage = empty;
    while (stage.level() > lowestLevel && stage.size() < limit(best)) {
      double level = Math.min(stage.level(), stage.unexplainedPower()) / FALL;
      stage = settled(stage, Math.max(lowestLevel, level), limit(best));
      best = better(best, stage);
    }
    // A stage's level is below what its atoms leave, so some of them may only fit noise.
    while (best.size() > 0) {
      ActiveSet pruned = settled(best, power(best), limit(best));
      if (!(evidence(pruned) > evidence(best) + LEAST_GAIN)) {
        break;
      }
      best = pruned;
    }
    return best;
  }

  private int limit(ActiveSet best) {
    return Math.min(capacity, 2 * best.size() + LOOK_AHEAD);
  }

  private double power(ActiveSet set) {
    return Math.max(lowestLevel, set.unexplainedPower());
  }

  private double evidence(ActiveSet set) {
    return set.logEvidence(power(set));
  }

  private ActiveSet better(ActiveSet one, ActiveSet other) {
    return evidence(other) > evidence(one) ? other : one;
  }

  /** Returns the set that the best moves lead to at a level. */
  private ActiveSet settled(ActiveSet start, double level, int limit) {
    ActiveSet set = start.at(level);
    // Each move gains, so none comes twice. The bound only guards against rounding.
    int moves = 20 * limit;
    while (moves > 0 && move(set, set.size() < limit)) {
      moves--;
    }
    return set;
  }

  /** Makes the move that gains most, and returns whether there was one. */
  private boolean move(ActiveSet set, boolean mayGrow) {
    double level = set.level();
    int chosen = -1;
    double chosenVariance = 0;
    double most = LEAST_GAIN;
    for (int atom = 0; atom < atoms.count(); atom++) {
      double current = set.variance(atom);
      double sparsity = set.sparsity(atom);
      double quality = set.quality(atom);
      // An atom gains less than q²/2σ²s, which spares most of them the logarithm.
      if (current == 0
          && !(mayGrow && quality * quality > 2 * level * sparsity * (atoms.cost(atom) + most))) {
        continue;
      }
      double variance =
          Math.min(largestVariance, (quality * quality - level * sparsity) / (sparsity * sparsity));
      double worth = variance > 0 ? worth(atom, variance, sparsity, quality, level) : 0;
      double gain =
          Math.max(0, worth) - (current > 0 ? worth(atom, current, sparsity, quality, level) : 0);
      if (gain > most) {
        most = gain;
        chosen = atom;
        chosenVariance = worth > 0 ? variance : 0;
      }
    }
    if (chosen >= 0) {
      set.set(chosen, chosenVariance);
    }
    return chosen >= 0;
  }

  /** Returns what an atom with a variance adds to the log evidence of the model without it. */
  private double worth(int atom, double variance, double sparsity, double quality, double level) {
    double ratio = variance / level;
    double growth = 1 + ratio * Math.max(0, sparsity);
    return (ratio * quality * quality / (level * growth) - Math.log(growth)) / 2 - atoms.cost(atom);
  }
}
