package org.gfrft.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.context.PastReadings;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.method.ErrorVariance;
import org.gfrft.core.method.Pipeline;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.method.Reconstruction;
import org.gfrft.core.operator.Chain;
import org.gfrft.core.part.ColumnAssembler;
import org.gfrft.core.part.Part;
import org.gfrft.core.search.Progress;

/**
 * One part's method, multiplied out at the orders that the model keeps.
 *
 * @param mean a single row
 * @param sensors the node behind each sample in the whole graph, if samples are plain readings
 * @param spreads the errors' variances under the prior's covariance, at each order; or none
 */
record PartModel(
    TileCodec tileCodec, Matrix mean, Optional<List<Integer>> sensors, List<Spread> spreads) {
  /**
   * How the error spreads over the nodes. A covariance is too sure of the error's size, so that
   * comes from validation, or else from each row's own samples.
   *
   * @param atNodes a single row
   * @param scored the mean over the nodes that validation could score
   * @param sampleEnergy E‖y‖²
   */
  record Spread(Matrix atNodes, double scored, double sampleEnergy) {}

  /**
   * Designs a part in each of some domains.
   *
   * @param level how a row's level is known to this part; a tile's own hardly changes it
   */
  static PartModel of(
      Part part,
      Pipeline pipeline,
      List<Domain> domains,
      RowOffset level,
      DecoderInputs.Method method,
      Progress progress) {
    PreparedPrior prior = pipeline.prior();
    List<Matrix> encoders = new ArrayList<>();
    List<Matrix> decoders = new ArrayList<>();
    List<Spread> spreads = new ArrayList<>();
    for (Domain domain : domains) {
      Pipeline.Design design = progress.after(pipeline.design(domain));
      Reconstruction decoder = design.decoders().get(0);
      if (decoder.accuracy().rankDeficient()) {
        prior
            .runContext()
            .notes()
            .accept(prior.label() + " is rank-deficient: it uses the pseudo-inverse");
      }
      Matrix encoder = design.encoder().toMatrix();
      encoders.add(encoder);
      decoder
          .operator()
          .map(Chain::toMatrix)
          .ifPresent(
              matrix -> {
                decoders.add(matrix);
                prior
                    .covariance(domain)
                    .ifPresent(
                        gamma ->
                            spreads.add(
                                spread(
                                    prior.runContext(), encoder, matrix, gamma.toMatrix(), level)));
              });
    }
    int[] nodes = part.tile().nodes();
    return new PartModel(
        TileCodec.of(
            nodes,
            encoders,
            decoders.isEmpty()
                ? inputs(pipeline, domains, encoders, method)
                : new TileCodec.Decoders(decoders)),
        Matrix.ofRows(centre(prior)),
        pipeline.nodes().map(own -> Arrays.stream(own).mapToObj(i -> nodes[i]).toList()),
        spreads);
  }

  /** Returns what is taken off each signal: the prior's mean, else the history's, else nothing. */
  static double[] centre(PreparedPrior prior) {
    return prior
        .mean()
        .or(() -> prior.runContext().history().map(PastReadings::mean))
        .orElseGet(() -> new double[prior.runContext().graph().size()]);
  }

  private static DecoderInputs inputs(
      Pipeline pipeline, List<Domain> domains, List<Matrix> encoders, DecoderInputs.Method method) {
    RunContext runContext = pipeline.prior().runContext();
    List<Matrix> all = new ArrayList<>(encoders);
    all.add(pipeline.encoder(runContext.operators().domain(1)).toMatrix());
    Optional<PastReadings> history =
        runContext.history().filter(past -> pipeline.prior().usedHistory());
    return new DecoderInputs(
        method,
        new DecoderInputs.Given(
            runContext.graph(),
            history.map(PastReadings::readings),
            history.map(PastReadings::overlap).orElse(0),
            runContext.signalEnergy(),
            Matrix.ofRows(domains.stream().mapToDouble(Domain::order).toArray()),
            all));
  }

  private static Spread spread(
      RunContext runContext, Matrix encoder, Matrix decoder, Matrix covariance, RowOffset level) {
    int size = encoder.columns();
    // The row ℓ for which ℓx is a signal's level.
    Matrix weights =
        switch (encoder.rows() == 0 ? RowOffset.NONE : level) {
          case NONE -> Matrix.ofRows(new double[size]);
          case STORED -> Matrix.of(1, size, (row, node) -> 1.0 / size);
          case SAMPLED -> Matrix.of(1, size, (row, node) -> Vectors.mean(encoder.column(node)));
        };
    ErrorVariance variance =
        new ErrorVariance(encoder, decoder, covariance, weights, runContext.algebra());
    double[] atNodes = variance.atNodes();
    double scored =
        IntStream.range(0, size)
            .filter(node -> runContext.history().map(past -> past.isRead(node)).orElse(true))
            .mapToDouble(node -> atNodes[node])
            .average()
            .orElseThrow();
    return new Spread(Matrix.ofRows(atNodes), scored, variance.sampleEnergy());
  }

  /** Returns whether the operators are the same at every order. */
  boolean ignoresOrder() {
    return tileCodec.decoding() instanceof TileCodec.Decoders decoders
        && tileCodec.encoders().stream().allMatch(tileCodec.encoders().get(0)::equals)
        && decoders.matrices().stream().allMatch(decoders.matrices().get(0)::equals);
  }

  /** Returns a linear part at one of its orders alone. */
  PartModel only(int stage) {
    TileCodec.Decoders decoders =
        new TileCodec.Decoders(
            List.of(((TileCodec.Decoders) tileCodec.decoding()).matrices().get(stage)));
    return new PartModel(
        new TileCodec(tileCodec.nodes(), List.of(tileCodec.encoders().get(stage)), decoders),
        mean,
        sensors,
        spreads.stream().skip(stage).limit(1).toList());
  }

  /**
   * Joins the tiles of one band.
   *
   * @param expected each tile's mean squared error in validation, if there was any
   */
  static RowCodec join(
      List<PartModel> tiles,
      double[] orders,
      IntFunction<Optional<Double>> expected,
      RowOffset level) {
    int size = tiles.stream().mapToInt(tile -> tile.mean.columns()).sum();
    ColumnAssembler mean = new ColumnAssembler(1, size);
    tiles.forEach(tile -> mean.putColumns(tile.tileCodec.places(), tile.mean));
    boolean relative = expected.apply(0).isEmpty();
    return new RowCodec(
        mean.toMatrix(),
        Matrix.ofRows(orders),
        tiles.stream().map(PartModel::tileCodec).toList(),
        deviations(tiles, orders.length, size, expected),
        relative,
        level);
  }

  private static Optional<Matrix> deviations(
      List<PartModel> tiles, int stages, int size, IntFunction<Optional<Double>> expected) {
    if (tiles.stream().anyMatch(tile -> tile.spreads.size() != stages)) {
      return Optional.empty();
    }
    double[] energies =
        IntStream.range(0, stages)
            .mapToDouble(
                stage ->
                    tiles.stream()
                        .mapToDouble(tile -> tile.spreads.get(stage).sampleEnergy())
                        .sum())
            .toArray();
    if (expected.apply(0).isEmpty() && !Arrays.stream(energies).allMatch(energy -> energy > 0)) {
      // A single reading that also gives the level leaves nothing to judge the spread by.
      return Optional.empty();
    }
    ColumnAssembler deviations = new ColumnAssembler(stages, size);
    for (int p = 0; p < tiles.size(); p++) {
      List<Spread> own = tiles.get(p).spreads;
      Optional<Double> error = expected.apply(p);
      deviations.putColumns(
          tiles.get(p).tileCodec.places(),
          Matrix.of(
              stages,
              own.get(0).atNodes().columns(),
              (stage, node) -> {
                double assumed = error.isPresent() ? own.get(stage).scored() : energies[stage];
                return assumed == 0
                    ? 0
                    : Math.sqrt(
                        error.orElse(1.0) / assumed * own.get(stage).atNodes().get(0, node));
              }));
    }
    return Optional.of(deviations.toMatrix());
  }
}
