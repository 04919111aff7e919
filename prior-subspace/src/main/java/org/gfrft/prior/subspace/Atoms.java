package org.gfrft.prior.subspace;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;

/** A dictionary as the sampler sees it: the columns aⱼ of A, which all signals share. */
final class Atoms {
  /** How many entries of AᵀA are kept: 32 MB. */
  private static final int KEPT_ENTRIES = 1 << 22;

  /** Aᵀ. */
  private final Matrix rows;

  private final double[] energies;
  private final double meanEnergy;
  private final double[] costs;
  private final Map<Integer, double[]> overlaps = new ConcurrentHashMap<>();

  /** Takes the samples of each orthonormal basis, as columns. */
  Atoms(List<Matrix> sampledBases) {
    int size = sampledBases.get(0).columns();
    double[][] atoms = new double[size * sampledBases.size()][];
    energies = new double[atoms.length];
    for (int j = 0; j < atoms.length; j++) {
      atoms[j] = sampledBases.get(j / size).column(j % size);
      energies[j] = Vectors.squaredNorm(atoms[j]);
    }
    rows = Matrix.ofRows(atoms);
    meanEnergy = Vectors.mean(energies);
    costs = new double[atoms.length];
    for (int j = 0; j < atoms.length; j++) {
      costs[j] = Math.log(atoms.length * (1 + meanEnergy / energies[j]) / 2);
    }
  }

  int count() {
    return energies.length;
  }

  /** Returns each ‖aⱼ‖². */
  double[] energies() {
    return energies.clone();
  }

  /** Returns the share of a white signal's energy that reaches the samples. */
  double meanEnergy() {
    return meanEnergy;
  }

  /**
   * Returns −log of the prior odds that an atom is in use, which are about 1 in {@link #count}. An
   * atom that the sampler hardly sees needs a huge coefficient to matter, so its odds are lower.
   */
  double cost(int atom) {
    return costs[atom];
  }

  /** Returns Aᵀy. */
  double[] correlations(double[] samples) {
    return rows.times(samples);
  }

  /** Returns Aᵀaⱼ, which the caller must not change. */
  double[] overlaps(int atom) {
    double[] known = overlaps.get(atom);
    if (known == null) {
      known = correlations(rows.row(atom));
      if (overlaps.size() < KEPT_ENTRIES / count()) {
        overlaps.put(atom, known);
      }
    }
    return known;
  }
}
