package org.gfrft.core.model;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Transform;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.Decomposition;
import org.gfrft.core.context.PastReadings;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.method.Noise;
import org.gfrft.core.method.OrderSetting;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.method.Reconstruction;
import org.gfrft.core.operator.OperatorAlgebra;
import org.gfrft.core.wiring.Catalog;
import org.gfrft.core.wiring.PluginSpec;
import org.jspecify.annotations.Nullable;

/** All that a non-linear prior was given, from which its plugin makes the same decoders again. */
public final class DecoderInputs implements TileCodec.Decoding {
  /** What all tiles and bands share. */
  public record Method(Catalog plugins, PluginSpec transform, PluginSpec prior, Response filter) {}

  /**
   * What one tile and band adds.
   *
   * @param history empty unless the prior asked for it
   * @param orders a single row
   * @param encoders S* at each order, and then at order 1
   */
  record Given(
      Graph graph,
      Optional<Matrix> history,
      int overlap,
      double signalEnergy,
      Matrix orders,
      List<Matrix> encoders) {}

  private final Method method;
  private final Given given;
  private final Configured<Transform> transform;
  private final Configured<Prior> prior;
  private final Map<Integer, Reconstruction> decoders = new HashMap<>();
  private @Nullable PreparedPrior prepared;

  /** Finds the plugins, or refuses by their names. Nothing is computed yet. */
  DecoderInputs(Method method, Given given) {
    this.method = method;
    this.given = given;
    transform = method.plugins().configure(Transform.class, method.transform());
    prior = method.plugins().configure(Prior.class, method.prior());
  }

  Method method() {
    return method;
  }

  Given given() {
    return given;
  }

  @Override
  public Matrix decode(int stage, Matrix innovations, LinearAlgebra algebra) {
    return decoder(stage, algebra).apply(innovations.transpose()).transpose();
  }

  private synchronized Reconstruction decoder(int stage, LinearAlgebra algebra) {
    if (prepared == null) {
      RunContext runContext =
          Decomposition.of(given.graph(), transform, algebra)
              .runContext(note -> {})
              .withSignalEnergy(given.signalEnergy());
      prepared =
          new PreparedPrior(
              given
                  .history()
                  .map(
                      rows ->
                          runContext.withHistory(new PastReadings(rows, given.overlap(), algebra)))
                  .orElse(runContext),
              prior);
    }
    PreparedPrior ready = prepared;
    OperatorAlgebra operators = ready.runContext().operators();
    return decoders.computeIfAbsent(
        stage,
        index ->
            ready.reconstruction(
                setting(operators, given.orders().get(0, index), index)
                    .beside(
                        Suppliers.memoize(() -> setting(operators, 1, given.orders().columns())))));
  }

  private OrderSetting setting(OperatorAlgebra operators, double order, int encoder) {
    return new OrderSetting(
        operators.domain(order),
        operators.dense(given.encoders().get(encoder)),
        method.filter(),
        Noise.NONE,
        operators);
  }
}
