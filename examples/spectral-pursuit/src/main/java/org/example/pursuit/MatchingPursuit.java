package org.example.pursuit;

import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.*;
import org.gfrft.api.spi.*;

/** Orthogonal matching pursuit over the Fourier modes and the spikes. */
public final class MatchingPursuit implements NonlinearPrior {
  private static final Option<Integer> ATOMS = Option.count("atoms", "How many").withDefault(6);

  public String name() {
    return "pursuit";
  }

  public String description() {
    return "The signal is a given number of modes and spikes, chosen greedily";
  }

  public List<Option<?>> options() {
    return List.of(ATOMS);
  }

  public NonlinearPrior.Prepared prepare(Context context) {
    Matrix modes = context.spectrum().basis();
    int n = modes.rows();
    Matrix atoms = Matrix.of(n, 2 * n, (i, j) -> j < n ? modes.get(i, j) : j - n == i ? 1 : 0);
    return setting -> {
      Matrix sampled = setting.sampling().apply(atoms);
      double[] norms = new double[2 * n];
      for (int j = 0; j < norms.length; j++) {
        // The margin keeps out an atom that the sampler hardly sees.
        norms[j] = Math.sqrt(Vectors.squaredNorm(sampled.column(j))) + 1e-3;
      }
      int count = Math.min(context.options().get(ATOMS), setting.samples());
      return samples -> {
        int[] chosen = {};
        double[] coefficients = {};
        for (int step = 0; step < count; step++) {
          double[] rest = samples.clone();
          Vectors.addMultiple(rest, -1, sampled.selectColumns(chosen).times(coefficients));
          int next = best(sampled.transpose().times(rest), norms);
          chosen = IntStream.concat(IntStream.of(chosen), IntStream.of(next)).toArray();
          Operator used = context.operators().dense(sampled.selectColumns(chosen));
          coefficients = used.pseudoInverse().apply(samples);
        }
        return atoms.selectColumns(chosen).times(coefficients);
      };
    };
  }

  private static int best(double[] fits, double[] norms) {
    return IntStream.range(0, fits.length)
        .reduce(0, (i, j) -> Math.abs(fits[j]) / norms[j] > Math.abs(fits[i]) / norms[i] ? j : i);
  }
}
