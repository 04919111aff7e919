package org.gfrft.core.model;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Domain;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.NonlinearPrior;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Pipeline;
import org.gfrft.core.method.PlaneOrders;
import org.gfrft.core.method.PreparedMode;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.method.Sampling;
import org.gfrft.core.order.FoldErrors;
import org.gfrft.core.order.Grid;
import org.gfrft.core.order.OrderChooser;
import org.gfrft.core.order.OrderScope;
import org.gfrft.core.part.Division;
import org.gfrft.core.part.Part;
import org.gfrft.core.part.Tile;
import org.gfrft.core.search.Progress;
import org.gfrft.core.search.Validation;

/** The engine of a {@code Fitting}: validates the method on every part, then multiplies it out. */
public final class ModelMaker {
  /**
   * What to make.
   *
   * @param timeOrder that of the transform along time
   * @param order the user's, if it is not to be chosen
   * @param storeRowMean the user's choice; if it is true, the history's rows are centred already
   */
  public record Plan(
      LinearAlgebra algebra,
      Division division,
      double timeOrder,
      Sampling sampling,
      Draws draws,
      Grid grid,
      OrderScope scope,
      OptionalDouble order,
      Optional<Boolean> storeRowMean,
      DecoderInputs.Method method,
      DoubleConsumer progress) {}

  private final Configured<Prior> prior;
  private final Configured<Sampler> sampler;
  private final Configured<ReconstructionMode> mode;

  @Inject
  ModelMaker(
      Configured<Prior> prior, Configured<Sampler> sampler, Configured<ReconstructionMode> mode) {
    this.prior = prior;
    this.sampler = sampler;
    this.mode = mode;
  }

  public FittedCodecs make(Plan plan, Consumer<String> notes) {
    PreparedMode.suiting(prior, List.of(mode), notes);
    if (plan.scope() == OrderScope.PLANE && prior.plugin() instanceof NonlinearPrior) {
      throw new BadInputException(
          "an order for each plane needs a linear prior, and '"
              + prior.label()
              + "' is not linear");
    }
    Progress progress = new Progress(steps(plan), plan.progress());
    int bands = plan.division().bands();
    Function<Tile, List<Part>> divide = plan.division().remembered();
    List<List<Optional<FoldErrors>>> heldOut =
        plan.division().hasHistory()
            ? onEachPart(plan, divide, (part, index) -> validate(plan, part, progress))
            : Collections.nCopies(
                plan.division().tiling().tiles().size(),
                Collections.nCopies(bands + 1, Optional.empty()));
    OrderChooser alone = chooser(plan, heldOut, bands, bands + 1);
    OrderChooser main = bands == 0 ? alone : chooser(plan, heldOut, 0, bands);
    noteOrder(plan, main, notes);
    List<List<PartModel>> parts =
        onEachPart(
            plan,
            divide,
            (part, index) -> build(plan, part, index < bands ? main : alone, progress));
    plan.division().notes().forEach(notes);
    double[] orders =
        main.scope() == OrderScope.ROW ? plan.grid().orders() : new double[] {main.order(0)};
    if (orders.length > 1 && parts.get(0).get(0).ignoresOrder()) {
      notes.accept("this method is the same at every order, so no order is stored");
      parts = List.of(List.of(parts.get(0).get(0).only(plan.grid().indexOf(1))));
      orders = new double[] {1};
    }
    return assemble(plan, parts, orders, main, alone);
  }

  private static FittedCodecs assemble(
      Plan plan,
      List<List<PartModel>> parts,
      double[] orders,
      OrderChooser main,
      OrderChooser alone) {
    int bands = parts.get(0).size() - 1;
    IntFunction<List<PartModel>> tilesOf =
        index -> parts.stream().map(tile -> tile.get(index)).toList();
    boolean readsNodes = tilesOf.apply(bands).stream().allMatch(tile -> tile.sensors().isPresent());
    RowOffset level = rowLevel(plan, readsNodes);
    RowCodec rows =
        PartModel.join(
            tilesOf.apply(bands),
            bands == 0 ? orders : new double[] {alone.order(0)},
            tile -> alone.expected(tile, 0),
            level);
    // A history of one block validates no band. The rows' error then stands in, because all of a
    // model's deviations are either absolute or relative.
    List<RowCodec> byBand =
        IntStream.range(0, bands)
            .mapToObj(
                t ->
                    PartModel.join(
                        tilesOf.apply(t),
                        orders,
                        tile -> main.expected(tile, t).or(() -> alone.expected(tile, 0)),
                        level))
            .toList();

    Optional<int[]> nodes =
        readsNodes && bands == 0
            ? Optional.of(
                tilesOf.apply(0).stream()
                    .flatMap(tile -> tile.sensors().orElseThrow().stream())
                    .mapToInt(Integer::intValue)
                    .toArray())
            : Optional.empty();
    boolean hasSeveral =
        switch (main.scope()) {
          case ROW -> orders.length > 1;
          case TILE -> parts.size() > 1;
          case MODEL, PLANE -> true;
        };
    return new FittedCodecs(
        rows,
        Optional.of(new BlockCodec(plan.division().time(), plan.timeOrder(), byBand, rows))
            .filter(codec -> bands > 0),
        hasSeveral ? main.scope() : OrderScope.MODEL,
        orders[0],
        nodes,
        main.errors(),
        alone.errors().filter(errors -> bands > 0));
  }

  /** Returns a job's results by tile, and in each tile for the bands and then the rows alone. */
  private static <T> List<List<T>> onEachPart(
      Plan plan, Function<Tile, List<Part>> divide, BiFunction<Part, Integer, T> job) {
    LinearAlgebra algebra = plan.algebra();
    return plan.division()
        .tiling()
        .map(
            algebra,
            tile -> {
              List<Part> parts = divide.apply(tile);
              return Parallel.map(
                  algebra, parts.size(), index -> job.apply(parts.get(index), index));
            });
  }

  private Pipeline pipeline(Plan plan, Part part, PreparedMode prepared, PreparedPrior learned) {
    return new Pipeline(
        sampler,
        learned,
        List.of(prepared),
        part.sampling(plan.sampling()),
        plan.draws().forPart(part.number()));
  }

  private Optional<FoldErrors> validate(Plan plan, Part part, Progress progress) {
    if (!part.validated()) {
      return Optional.empty();
    }
    RunContext runContext = part.runContext().withHistorysEnergy();
    PreparedMode prepared = new PreparedMode(runContext, mode);
    return new Validation(runContext, prior, true, plan.grid(), plan.draws().forPart(part.number()))
            .score(
                learned -> pipeline(plan, part, prepared, learned),
                plan.scope() == OrderScope.PLANE,
                progress)
            .stream()
            .findFirst();
  }

  private static OrderChooser chooser(
      Plan plan, List<List<Optional<FoldErrors>>> heldOut, int from, int to) {
    return new OrderChooser(
        plan.scope(), plan.order(), heldOut.stream().map(tile -> tile.subList(from, to)).toList());
  }

  private static void noteOrder(Plan plan, OrderChooser chooser, Consumer<String> notes) {
    if (chooser.errors().isEmpty() && plan.order().isEmpty() && plan.scope() != OrderScope.ROW) {
      notes.accept("the order is 1: it takes a history of two rows or more to choose one");
    } else if (chooser.scope() != plan.scope()) {
      notes.accept(
          "an order for each plane gained nothing in validation, so the model has one order");
    }
  }

  private PartModel build(Plan plan, Part part, OrderChooser chooser, Progress progress) {
    RunContext runContext = part.runContext().withHistorysEnergy();
    Pipeline pipeline =
        pipeline(
            plan, part, new PreparedMode(runContext, mode), new PreparedPrior(runContext, prior));
    List<Domain> domains =
        switch (chooser.scope()) {
          case ROW ->
              Arrays.stream(plan.grid().orders()).mapToObj(runContext.operators()::domain).toList();
          case PLANE -> List.of(PlaneOrders.learn(pipeline, PartModel.centre(pipeline.prior())));
          case MODEL, TILE ->
              List.of(runContext.operators().domain(chooser.order(part.tile().index())));
        };
    RowOffset level =
        plan.division().tiling().isWhole()
            ? rowLevel(plan, pipeline.nodes().isPresent())
            : RowOffset.NONE;

    return PartModel.of(part, pipeline, domains, level, plan.method(), progress);
  }

  /**
   * Without history a level has to come from somewhere, and K sensors cannot give the mean of all.
   */
  private static RowOffset rowLevel(Plan plan, boolean readsNodes) {
    if (plan.storeRowMean().isPresent() || plan.division().hasHistory()) {
      return plan.storeRowMean().orElse(false) ? RowOffset.STORED : RowOffset.NONE;
    }
    return readsNodes ? RowOffset.SAMPLED : RowOffset.STORED;
  }

  private static long steps(Plan plan) {
    List<Tile> tiles = plan.division().tiling().tiles();
    long orders = plan.grid().size();
    long validation =
        plan.division().hasHistory() ? orders * Validation.sweeps(tiles.get(0).size()) : 0;
    int parts = plan.division().bands() + 1;
    return (validation + (plan.scope() == OrderScope.ROW ? orders : 1)) * parts * tiles.size();
  }
}
