package org.gfrft.prior.subspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gfrft.api.Vectors;

/**
 * The posterior of y = Ac + e, where e is white with the variance σ², the active coefficients have
 * variances γⱼ of their own, and all others are zero. An atom enters or leaves by a rank-one
 * update, as in Tipping and Faul, "Fast marginal likelihood maximisation for sparse Bayesian
 * models" (2003).
 *
 * <p>With C = I + A diag(γ/σ²) Aᵀ, their sparsity of an atom is aᵀC⁻¹a and its quality aᵀC⁻¹y.
 */
final class ActiveSet {
  private static final class Member {
    final int atom;
    final double variance;
    final double[] overlaps;

    /** Its row of the posterior covariance, over σ². */
    final double[] covariances;

    double mean;

    Member(int atom, double variance, double[] overlaps, int capacity) {
      this.atom = atom;
      this.variance = variance;
      this.overlaps = overlaps;
      covariances = new double[capacity];
    }
  }

  private final Atoms atoms;
  private final double[] samples;
  private final double[] correlations;
  private final double level;
  private final int capacity;
  private final List<Member> members = new ArrayList<>();

  /** Each atom's index among the members, or −1. */
  private final int[] places;

  private final double[] sparsities;
  private final double[] qualities;

  /** yᵀC⁻¹y. */
  private double misfit;

  /** log det C. */
  private double logDeterminant;

  /** Starts with no atom, and with all of the samples' power in e. */
  ActiveSet(Atoms atoms, double[] samples, int capacity) {
    this(
        atoms,
        samples,
        atoms.correlations(samples),
        Vectors.squaredNorm(samples) / samples.length,
        capacity);
  }

  private ActiveSet(
      Atoms atoms, double[] samples, double[] correlations, double level, int capacity) {
    this.atoms = atoms;
    this.samples = samples;
    this.correlations = correlations;
    this.level = level;
    this.capacity = capacity;
    places = new int[atoms.count()];
    Arrays.fill(places, -1);
    sparsities = atoms.energies();
    qualities = correlations.clone();
    misfit = Vectors.squaredNorm(samples);
  }

  /** Returns a new set of these atoms under another σ², free of this one's rounding errors. */
  ActiveSet at(double otherLevel) {
    ActiveSet other = new ActiveSet(atoms, samples, correlations, otherLevel, capacity);
    for (Member member : members) {
      other.add(member.atom, member.variance, member.overlaps);
    }
    return other;
  }

  /** Returns σ². */
  double level() {
    return level;
  }

  int size() {
    return members.size();
  }

  /** Returns γ, which is 0 for an atom that is not active. */
  double variance(int atom) {
    return places[atom] < 0 ? 0 : members.get(places[atom]).variance;
  }

  /** Returns an atom's sparsity in the model without it. */
  double sparsity(int atom) {
    int place = places[atom];
    if (place < 0) {
      return sparsities[atom];
    }
    Member member = members.get(place);
    return 1 / member.covariances[place] - level / member.variance;
  }

  /** Returns an atom's quality in the model without it. */
  double quality(int atom) {
    int place = places[atom];
    return place < 0
        ? qualities[atom]
        : members.get(place).mean / members.get(place).covariances[place];
  }

  /** Returns the σ² that fits the samples best, if the γ keep their ratios to it. */
  double unexplainedPower() {
    return Math.max(0, misfit) / samples.length;
  }

  /** Returns log p(y, active atoms), but for a constant, if σ² and the γ are scaled to a power. */
  double logEvidence(double power) {
    double evidence =
        -(logDeterminant + samples.length * (Math.log(power) + unexplainedPower() / power)) / 2;
    for (Member member : members) {
      evidence -= atoms.cost(member.atom);
    }
    return evidence;
  }

  /** Returns the posterior mean of c. */
  double[] coefficients() {
    double[] coefficients = new double[atoms.count()];
    for (Member member : members) {
      coefficients[member.atom] = member.mean;
    }
    return coefficients;
  }

  /** Sets an atom's γ. At 0 it leaves. */
  void set(int atom, double variance) {
    double[] overlaps = places[atom] < 0 ? atoms.overlaps(atom) : remove(places[atom]).overlaps;
    if (variance > 0) {
      add(atom, variance, overlaps);
    }
  }

  private void add(int atom, double variance, double[] overlaps) {
    int last = members.size();
    double ridge = level / variance;
    double spread = 1 / (Math.max(0, sparsities[atom]) + ridge);
    double mean = spread * qualities[atom];
    // The new atom, less its regression on the members.
    double[] direction = new double[capacity];
    for (Member member : members) {
      Vectors.addMultiple(direction, -member.overlaps[atom], member.covariances);
    }
    direction[last] = 1;
    members.add(new Member(atom, variance, overlaps, capacity));
    places[atom] = last;
    logDeterminant -= Math.log(spread * ridge);
    update(direction, spread, mean);
  }

  private Member remove(int place) {
    Member leaving = members.get(place);
    double spread = leaving.covariances[place];
    logDeterminant += Math.log(spread * level / leaving.variance);
    update(Vectors.scaled(leaving.covariances, 1 / spread), -spread, -leaving.mean);
    int last = members.size() - 1;
    members.set(place, members.get(last));
    places[members.get(place).atom] = place;
    places[leaving.atom] = -1;
    members.remove(last);
    for (Member member : members) {
      member.covariances[place] = member.covariances[last];
      member.covariances[last] = 0;
    }
    return leaving;
  }

  /** Adds spread · ddᵀ to the posterior covariance and step · d to the mean. */
  private void update(double[] direction, double spread, double step) {
    double[] overlaps = new double[atoms.count()];
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      Vectors.addMultiple(member.covariances, spread * direction[i], direction);
      member.mean += step * direction[i];
      Vectors.addMultiple(overlaps, direction[i], member.overlaps);
    }
    for (int j = 0; j < overlaps.length; j++) {
      sparsities[j] -= spread * overlaps[j] * overlaps[j];
      qualities[j] -= step * overlaps[j];
    }
    misfit -= step * step / spread;
  }
}
