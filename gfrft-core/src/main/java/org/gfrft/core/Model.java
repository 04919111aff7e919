package org.gfrft.core;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.context.Backend;
import org.gfrft.core.input.Inputs;
import org.gfrft.core.input.Summary;
import org.gfrft.core.model.BlockCodec;
import org.gfrft.core.model.ModelPacking;
import org.gfrft.core.model.ModelUnpacking;
import org.gfrft.core.model.RowCodec;
import org.gfrft.core.model.RowOffset;
import org.gfrft.core.model.TileCodec;
import org.gfrft.core.part.BlockRows;

/**
 * Reduces each signal to K numbers and brings it back. A linear model needs no graph and no
 * decomposition for that:
 *
 * <pre>y = E x,   x̃ = b + D (y − E b)</pre>
 *
 * <p>The level b is the model's mean, plus the signal's own {@link RowLevel}. A row of samples
 * holds y, then the signal's mean if it is stored, then the order if the model has several. In a
 * model of {@link #blocks}, a block's rows share their numbers, and the last is the row's place in
 * its block from 1, or 0 if it stands alone. A model is immutable.
 */
public final class Model {
  private final RowCodec rows;
  private final Optional<BlockCodec> blocks;
  private final Blocks blockShape;
  private final Supplier<LinearAlgebra> algebra;

  Model(RowCodec rows, Optional<BlockCodec> blocks, Supplier<LinearAlgebra> algebra) {
    this.rows = rows;
    this.blocks = blocks;
    this.algebra = algebra;
    blockShape =
        blocks
            .map(codec -> Blocks.of(codec.time().rows()).withTimeOrder(codec.timeOrder()))
            .orElse(Blocks.NONE);
  }

  /**
   * Returns a model from its saved parts.
   *
   * @throws BadInputException unless the stages ascend in order and agree with the mean in shape
   */
  public static Model of(double[] mean, List<ModelStage> stages) {
    Inputs.whole("the mean", Matrix.ofRows(mean), mean.length);
    ModelStage first = Inputs.some("stage", stages).get(0);
    for (int i = 0; i < stages.size(); i++) {
      ModelStage stage = stages.get(i);
      if (stage.encoder().columns() != mean.length
          || stage.encoder().rows() != first.encoder().rows()
          || stage.deviations().isPresent() != first.deviations().isPresent()
          || (i > 0 && stage.order() <= stages.get(i - 1).order())) {
        throw new BadInputException("stage " + i + " does not fit the rest of the model");
      }
    }
    TileCodec whole =
        TileCodec.of(
            IntStream.range(0, mean.length).toArray(),
            stages.stream().map(ModelStage::encoder).toList(),
            new TileCodec.Decoders(stages.stream().map(ModelStage::decoder).toList()));
    RowCodec rows =
        new RowCodec(
            Matrix.ofRows(mean),
            Matrix.ofRows(stages.stream().mapToDouble(ModelStage::order).toArray()),
            List.of(whole),
            first
                .deviations()
                .map(
                    present ->
                        Matrix.ofRows(
                            stages.stream()
                                .map(stage -> stage.deviations().orElseThrow())
                                .toArray(double[][]::new))),
            false,
            RowOffset.NONE);
    return new Model(
        rows,
        Optional.empty(),
        Suppliers.memoize(() -> Plugins.installed().catalog().backendFor(mean.length)));
  }

  /**
   * Returns the model that some {@link #contents} describe.
   *
   * @param plugins among which a non-linear prior and its transform are sought
   * @throws BadInputException if a plugin is absent, or the contents do not fit together
   * @since 1.1
   */
  public static Model of(ModelContents contents, Plugins plugins) {
    ModelUnpacking unpacking =
        new ModelUnpacking(contents.arrays(), contents.texts(), plugins.catalog());
    RowCodec rows = unpacking.rows();
    return new Model(
        rows,
        unpacking.blocks(rows),
        Suppliers.memoize(() -> plugins.catalog().backendFor(rows.size())));
  }

  /**
   * Returns all of this model as named arrays and texts, for a file.
   *
   * @throws BadInputException if a non-linear prior was given a value that has no name, such as a
   *     lambda
   * @since 1.1
   */
  public ModelContents contents() {
    return ModelPacking.pack(rows, blocks, ModelContents::new);
  }

  /** Returns this model with another {@link #rowLevel}. */
  public Model withRowLevel(RowLevel level) {
    return with(RowOffset.valueOf(level.name()), rows.relativeSpread());
  }

  /** Returns this model with {@link #hasRelativeDeviations} set. */
  public Model withRelativeDeviations(boolean relative) {
    return with(rows.rowLevel(), relative);
  }

  private Model with(RowOffset level, boolean relative) {
    RowCodec alone = rows.with(level, relative);
    return new Model(
        alone,
        blocks.map(
            old ->
                new BlockCodec(
                    old.time(),
                    old.timeOrder(),
                    old.bands().stream().map(band -> band.with(level, relative)).toList(),
                    alone)),
        algebra);
  }

  /**
   * Returns this model held to so many threads.
   *
   * @since 1.1
   */
  public Model withThreads(int most) {
    Backend.checkedThreads(most);
    return new Model(rows, blocks, Suppliers.memoize(() -> algebra.get().withThreads(most)));
  }

  /** Returns each node's mean, which is zero for a model with no history. */
  public double[] mean() {
    return rows.mean().row(0);
  }

  /**
   * Returns the operators of each order, ascending. With several, each signal takes its best. A
   * model with tiles, blocks or a non-linear prior is no such pair of matrices, and has none.
   */
  public List<ModelStage> stages() {
    TileCodec tileCodec = rows.tileCodecs().get(0);
    if (blocks.isPresent()
        || rows.tileCodecs().size() > 1
        || !(tileCodec.decoding() instanceof TileCodec.Decoders decoders)) {
      return List.of();
    }
    return IntStream.range(0, rows.stages())
        .mapToObj(
            i ->
                new ModelStage(
                    rows.orders().get(0, i),
                    tileCodec.encoders().get(i),
                    decoders.matrices().get(i),
                    rows.spread().map(all -> all.row(i))))
        .toList();
  }

  /**
   * Returns the model's blocks, which have one row if every row stands alone.
   *
   * @since 1.1
   */
  public Blocks blocks() {
    return blockShape;
  }

  /** Returns how each signal's own level is known. */
  public RowLevel rowLevel() {
    return RowLevel.valueOf(rows.rowLevel().name());
  }

  /**
   * Returns whether the model gives {@link #deviations}.
   *
   * @since 1.1
   */
  public boolean hasDeviations() {
    return rows.spread().isPresent()
        && blocks.stream()
            .flatMap(codec -> codec.bands().stream())
            .allMatch(band -> band.spread().isPresent());
  }

  /** Returns whether a stage's deviations are in units of ‖y − Eb‖, for want of a history. */
  public boolean hasRelativeDeviations() {
    return rows.relativeSpread();
  }

  /** Returns the number of samples, K. */
  public int samples() {
    return rows.samples();
  }

  /** Returns the length of a row of samples: K, and one each for a stored mean, order and place. */
  public int width() {
    return blocks.map(BlockCodec::width).orElseGet(rows::width);
  }

  /** Returns a row of samples for each whole signal. Blocks take the rows as evenly spaced. */
  public Matrix sample(Matrix signals) {
    return sample(signals, BlockRows.evenTimes(signals.rows()));
  }

  /**
   * Returns a row of samples for each whole signal, with no block across a break in their times.
   *
   * @since 1.1
   */
  public Matrix sample(Matrix signals, double[] times) {
    Inputs.whole("signals", signals, rows.size());
    double[] checked = Inputs.times(times, signals);
    return blocks.isPresent()
        ? blocks.get().sample(signals, checked, algebra.get())
        : rows.sample(signals, algebra.get());
  }

  /**
   * Returns the estimate of each signal from its row of samples.
   *
   * @throws BadInputException if a block lacks some of its rows
   */
  public Matrix reconstruct(Matrix samples) {
    Inputs.whole("samples", samples, width());
    return blocks.isPresent()
        ? blocks.get().reconstruct(samples, algebra.get())
        : rows.reconstruct(samples, algebra.get());
  }

  /** Returns the standard deviation of each entry of {@link #reconstruct}, if the prior had one. */
  public Optional<Matrix> deviations(Matrix samples) {
    if (!hasDeviations()) {
      return Optional.empty();
    }
    Inputs.whole("samples", samples, width());
    return Optional.of(
        blocks.isPresent()
            ? blocks.get().deviations(samples, algebra.get())
            : rows.deviations(samples, algebra.get()));
  }

  /** Returns a summary for people. Its wording may change. */
  @Override
  public String toString() {
    return "model of "
        + rows.size()
        + " nodes to "
        + Summary.count(width(), "number")
        + " a row"
        + (blocks.isPresent() ? ", in blocks of " + blockShape.rows() + " rows" : "");
  }
}
