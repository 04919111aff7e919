package org.gfrft.baselines;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Option;

/** x̃ = κ[:, S](κ[S, S] + μI)⁻¹y with the heat kernel κ = exp(−βL/λmax). */
public final class KernelRidge implements Baseline {
  private static final Option<Double> BETA =
      Option.positive("beta", "The diffusion time; by default by leave-one-out");
  private static final Option<Double> RIDGE =
      Option.positive("ridge", "The ridge; by default by leave-one-out");
  private static final List<Double> BETAS = List.of(1.0, 3.0, 10.0, 30.0, 100.0, 300.0);

  private record Candidate(SpectralKernel kernel, RidgePath path) {}

  private record Fitted(SpectralKernel kernel, RidgePath.Fit fit) {}

  @Override
  public String name() {
    return "krr";
  }

  @Override
  public String description() {
    return "Kernel ridge regression with the graph's heat kernel";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BETA, RIDGE);
  }

  @Override
  public Prepared prepare(Request request) {
    Matrix sampled = request.spectrum().basis().selectRows(request.nodes());
    List<Candidate> candidates =
        request.options().find(BETA).map(List::of).orElse(BETAS).stream()
            .map(beta -> candidate(request, sampled, beta))
            .toList();
    return samples -> {
      Fitted best =
          candidates.stream()
              .map(candidate -> new Fitted(candidate.kernel(), candidate.path().best(samples)))
              .min(Comparator.comparingDouble(fitted -> fitted.fit().error()))
              .orElseThrow();
      return best.kernel().spread(best.fit().weights().row(0));
    };
  }

  private static Candidate candidate(Request request, Matrix sampled, double beta) {
    double[] gains = request.spectrum().gains((lambda, top) -> Math.exp(-beta * lambda / top));
    SpectralKernel kernel = new SpectralKernel(request.spectrum().basis(), sampled, gains);
    LinearAlgebra.Eigen eigen = request.algebra().eigen(kernel.amongSamples(request.algebra()));
    double meanVariance = Arrays.stream(gains).average().orElseThrow();
    double[] ridges =
        request
            .options()
            .find(RIDGE)
            .map(ridge -> new double[] {ridge})
            .orElseGet(() -> RidgePath.halfDecades(meanVariance, -5, 2));
    return new Candidate(kernel, new RidgePath(eigen.vectors(), eigen.values(), ridges));
  }
}
