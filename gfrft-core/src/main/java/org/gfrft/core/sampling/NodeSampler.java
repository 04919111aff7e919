package org.gfrft.core.sampling;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.spi.Option;
import org.gfrft.api.spi.Sampler;

/** Reads K nodes. */
public final class NodeSampler implements Sampler {
  private static final Option<String> CHOOSE =
      Option.oneOf(
          "choose",
          "How to pick nodes unless they are named: as `place` does, or the baselines' draw",
          "greedy",
          "random");

  @Override
  public String name() {
    return "nodes";
  }

  @Override
  public String description() {
    return "Reads the K nodes that lower the expected error most";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CHOOSE);
  }

  @Override
  public Prepared prepare(Request request) {
    int[] nodes = request.givenNodes().orElseGet(() -> choose(request));
    Operator selection = request.operators().selection(nodes);
    return new Prepared() {
      @Override
      public Operator sampling(Domain domain) {
        return selection;
      }

      @Override
      public Optional<int[]> nodes() {
        return Optional.of(nodes.clone());
      }
    };
  }

  private static int[] choose(Request request) {
    if (request.options().get(CHOOSE).equals("random")) {
      return request.drawnNodes();
    }
    Matrix covariance =
        VarianceReduction.forRanking(request.covariance().toMatrix(), request.isEmpirical());
    return VarianceReduction.rank(covariance, request.samples(), List.of(), Set.of()).stream()
        .mapToInt(VarianceReduction.Step::node)
        .toArray();
  }
}
