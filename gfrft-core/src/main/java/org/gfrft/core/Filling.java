package org.gfrft.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.context.Backend;
import org.gfrft.core.context.Configured;
import org.gfrft.core.fill.CorrelationGraph;
import org.gfrft.core.fill.FillEngine;
import org.gfrft.core.fill.FillInput;
import org.gfrft.core.fill.FillNotes;
import org.gfrft.core.fill.FillOutcome;
import org.gfrft.core.fill.FillSetup;
import org.gfrft.core.fill.FillTask;
import org.gfrft.core.fill.Means;
import org.gfrft.core.fill.Stage;
import org.gfrft.core.fill.blend.Statistic;
import org.gfrft.core.fill.sensor.ValueRange;
import org.gfrft.core.fill.stored.StoredBlend;
import org.gfrft.core.fill.stored.Training;
import org.gfrft.core.fill.time.FillSchedule;
import org.gfrft.core.fill.time.Intervals;
import org.gfrft.core.fill.time.Past;
import org.gfrft.core.input.Inputs;
import org.gfrft.core.input.Notes;
import org.gfrft.core.input.TrustedHistory;

/**
 * The settings for estimating a table's gaps. Set what differs from the defaults, then call {@link
 * #fill}, {@link #store} or {@link #comparison}. It is a mutable builder, meant for one thread.
 * Every method refuses what is out of range with {@link BadInputException}.
 *
 * <p>By default every installed {@link Filler} that suits the table is tried on hidden readings,
 * and gets the weight that it earns there.
 */
public final class Filling {
  private final Optional<Gfrft> gfrft;
  private final Matrix table;
  private Optional<double[]> times = Optional.empty();
  private IntFunction<String> rowNames = row -> "row " + row;
  private IntFunction<String> historyNames = TrustedHistory.ROW_NAMES;

  private Optional<double[]> historyTimes = Optional.empty();
  private OptionalDouble day = OptionalDouble.empty();
  private Optional<List<Integer>> periods = Optional.empty();
  private boolean independentRows;
  private FillSetup setup;
  private Matrix history;
  private List<Choice> fillers = List.of();
  private Optional<Configured<Prior>> prior = Optional.empty();
  private OptionalDouble order = OptionalDouble.empty();
  private Function<Matrix, ValueRange> quantity = ValueRange::like;
  private boolean means;
  private int maxGap = Integer.MAX_VALUE;
  private OptionalInt threads = OptionalInt.empty();
  private long seed;
  private DoubleConsumer progress = done -> {};

  Filling(Gfrft gfrft, Matrix table) {
    this(
        Optional.of(gfrft),
        new FillSetup(gfrft.graph().ids(), gfrft.plugins().catalog(), gfrft::algebra),
        table);
  }

  private Filling(Optional<Gfrft> gfrft, FillSetup setup, Matrix table) {
    this.gfrft = gfrft;
    this.setup = setup;
    this.table = table;
    this.history = table.selectRows();
  }

  /**
   * Starts to estimate the gaps, marked by NaN, of a table whose sensors have no graph. Their ids
   * are "0", "1", …. With a graph, start from {@link Gfrft#filling}.
   *
   * @since 1.1
   */
  public static Filling of(Matrix table) {
    return of(
        table,
        IntStream.range(0, table.columns()).mapToObj(Integer::toString).toList(),
        Plugins.installed());
  }

  /**
   * Starts like {@link #of(Matrix)}, with an id for each column and the plugins to choose from.
   *
   * @since 1.1
   */
  public static Filling of(Matrix table, List<String> ids, Plugins plugins) {
    return new Filling(
        Optional.empty(),
        FillSetup.of(ids, plugins.catalog()),
        Inputs.withGaps("signals", table, ids.size()));
  }

  /**
   * Sets each row's time, in any unit and order; by default rows are evenly spaced as they come.
   */
  public Filling times(double[] times) {
    this.times = Optional.of(Inputs.times(times, table));
    return this;
  }

  /**
   * Sets the length of a day in the unit of the {@link #times}, such as 86400 for seconds. A day, a
   * week and a year are then tried as the table's cycles, before any other.
   *
   * @since 1.1
   */
  public Filling day(double length) {
    day = OptionalDouble.of(positive("a day's length", length));
    return this;
  }

  /**
   * Sets the lengths of the table's cycles, in usual intervals between rows. With none it has none.
   *
   * @since 1.1
   */
  public Filling periods(int... steps) {
    if (Arrays.stream(steps).anyMatch(period -> period < 2)) {
      throw new BadInputException(
          "a period is at least 2 steps, not " + Arrays.stream(steps).min().orElseThrow());
    }
    periods = Optional.of(Arrays.stream(steps).sorted().distinct().boxed().toList());
    return this;
  }

  /** Sets more rows to learn from, with NaN for a gap, taken to lie long before the table. */
  public Filling history(Matrix readings) {
    history = Inputs.withGaps("history", readings, table.columns());
    historyTimes = Optional.empty();
    return this;
  }

  /** Sets more rows to learn from, and their times. Rows next to the table's then also guide it. */
  public Filling history(Matrix readings, double[] times) {
    history(readings).historyTimes = Optional.of(Inputs.times(times, readings));
    return this;
  }

  /** Sets whether rows are unrelated signals, so that no row says anything about the next. */
  public Filling independentRows(boolean independent) {
    independentRows = independent;
    return this;
  }

  /**
   * Sets the fillers to weigh; by default, or with none, all installed ones that suit the table.
   *
   * @since 1.1
   */
  public Filling fillers(Choice... fillers) {
    for (Choice filler : fillers) {
      setup.plugins().configure(Filler.class, filler.spec());
    }
    this.fillers = List.of(fillers);
    return this;
  }

  /** Sets a prior that restores each row from its observed nodes, in place of the fillers. */
  public Filling prior(Choice prior) {
    this.prior =
        Optional.of(
            gfrft
                .orElseThrow(() -> new BadInputException("a prior needs a graph"))
                .configure(Prior.class, prior));
    return this;
  }

  /** Sets the prior's order; by default hidden readings choose among 0, 0.1, …, 1. */
  public Filling order(double order) {
    this.order = OptionalDouble.of(Orders.checked(order));
    return this;
  }

  /**
   * Sets whether estimates are means, which add up to the right totals. By default they are
   * medians, which have the least absolute error, and exactly the level at which a sensor rests
   * where that is likeliest.
   *
   * @since 1.1
   */
  public Filling means(boolean means) {
    this.means = means;
    return this;
  }

  /**
   * Takes the readings for angles with a full turn of this size, in place of a {@link #range}.
   *
   * @since 1.1
   */
  public Filling wrap(double turn) {
    positive("a full turn", turn);
    quantity = readings -> ValueRange.angles(readings, turn);

    return this;
  }

  /**
   * Sets the values that are possible, which bound the estimates and their bands. Either end may be
   * infinite. A sensor also keeps to its own sign, and to a floor or ceiling at which it rests. A
   * {@link #prior}'s estimates are not cut, and a {@link StoredFiller} drops a lone bound of 0 near
   * readings that pass it.
   *
   * @since 1.1
   */
  public Filling range(double lowest, double highest) {
    if (!(lowest < highest)) {
      throw new BadInputException("a range runs upwards, not from " + lowest + " to " + highest);
    }
    quantity = readings -> new ValueRange(lowest, highest, 0);

    return this;
  }

  /**
   * Leaves a sensor's gaps of more than so many usual intervals as NaN; by default all are filled.
   *
   * @since 1.1
   */
  public Filling maxGap(int steps) {
    maxGap = checkedGap(steps);
    return this;
  }

  static int checkedGap(int steps) {
    if (steps < 1) {
      throw new BadInputException("the longest gap to fill is at least 1 step, not " + steps);
    }
    return steps;
  }

  private static double positive(String what, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new BadInputException(what + " is a number above 0, not " + value);
    }
    return value;
  }

  /**
   * Sets how notes name a row of the table and of the history, given its place from 0. By default
   * they give that number.
   *
   * @since 1.2
   */
  public Filling rowNames(IntFunction<String> table, IntFunction<String> history) {
    rowNames = table;
    historyNames = history;
    return this;
  }

  /** Sets the seed of all draws; by default 0. */
  public Filling seed(long seed) {
    this.seed = seed;
    return this;
  }

  /**
   * Limits the fillers' threads; by default there is one for each core, or the graph's limit.
   *
   * @since 1.1
   */
  public Filling threads(int most) {
    threads = OptionalInt.of(Backend.checkedThreads(most));
    return this;
  }

  /**
   * Forces the fillers' back end; by default it is the graph's, or the table's width picks one.
   *
   * @since 1.1
   */
  public Filling backend(Choice backend) {
    setup = setup.withBackend(backend.spec());
    return this;
  }

  /** Sets a listener for the share of the work that is done. Any thread may call it. */
  public Filling progress(DoubleConsumer listener) {
    progress = listener;
    return this;
  }

  /** Checks the method on hidden readings, and estimates the gaps. */
  public FilledTable fill() {
    return fill(table, fillers, false, progress);
  }

  /**
   * Fills other readings under these settings.
   *
   * @param scored whether the estimates are only to be scored, so that no sensor need be left empty
   */
  FilledTable fill(Matrix readings, List<Choice> named, boolean scored, DoubleConsumer listener) {
    if (order.isPresent() && prior.isEmpty()) {
      throw new BadInputException("the default model has no order: choose a prior too");
    }
    Notes notes = new Notes();
    FillInput input = input(readings, notes);
    if (readings.isFinite()) {
      return new FilledTable(readings, Stage.unfilled(readings), List.of(), notes.toList());
    }
    FillInput.Prepared prepared = prepare(input, scored, notes);
    FillTask task = prepared.task();
    FillEngine engine = engine(named);
    FillOutcome outcome =
        prior.isPresent()
            ? engine.fill(task, gfrft.orElseThrow().runContext(notes), prior.get(), order, listener)
            : engine.fill(task, !named.isEmpty(), listener);
    Estimates rows = prepared.rows(outcome.series());
    FillNotes.weights(outcome.weights(), notes);
    if (!task.job().sensors().quantity().isAngle()) {
      FillNotes.outliers(input.rows(), rows.values(), notes);
    }
    return new FilledTable(
        readings,
        rows,
        task.job().sensors(),
        outcome,
        reference(input.rows()),
        prepared.steps().reported(),
        notes.toList());
  }

  /**
   * Learns from the table and the history, which need have no gap, and returns a filler for later
   * rows. It weighs those of the fillers that can be stored.
   *
   * @since 1.1
   */
  public StoredFiller store() {
    if (prior.isPresent()) {
      throw new BadInputException("only fillers can be stored for filling, and no prior");
    }
    Notes notes = new Notes();
    FillInput.Prepared prepared = prepare(input(table, notes), false, notes);
    StoredBlend blend =
        Training.learn(
            engine(fillers).fillers(),
            !fillers.isEmpty(),
            prepared.task(),
            prepared.steps().clock());
    notes.accept(
        "the stored filler uses "
            + (blend.pluginNames().isEmpty()
                ? Means.CONFIGURED.label()
                : String.join(", ", blend.pluginNames())));
    return new StoredFiller(setup.ids(), blend, algebra(), notes.toList());
  }

  /**
   * Starts to score the {@link #fillers} one by one, under this filling's other settings.
   *
   * @since 1.1
   */
  public FillerComparison comparison() {
    if (prior.isPresent()) {
      throw new BadInputException("only fillers can be compared, and no prior");
    }
    return new FillerComparison(
        this,
        table,
        fillers,
        setup.plugins().names(Filler.class).stream().map(Choice::of).toList(),
        quantity.apply(table),
        times,
        seed,
        progress);
  }

  /**
   * Returns the graph that joins each sensor to the 8 that it correlates with most, in the table
   * and the history. An edge's weight is the correlation.
   *
   * @throws BadInputException if no two sensors move together
   * @since 1.1
   */
  public Graph learnedGraph() {
    return CorrelationGraph.of(input(table, new Notes()).trusted(), algebra())
        .orElseThrow(
            () -> new BadInputException("no graph can be learned: no two sensors move together"))
        .withIds(setup.ids());
  }

  /**
   * Returns the name of the back end that does the fillers' dense arithmetic.
   *
   * @since 1.1
   */
  public String backend() {
    return algebra().name();
  }

  /**
   * Returns the usual interval, which is the typical one between the {@link #times}, or between the
   * rounds of readings if each sensor has a row of its own. It is empty without times, and if they
   * mostly repeat.
   *
   * @since 1.1
   */
  public OptionalDouble interval() {
    return times.stream()
        .mapToDouble(all -> Intervals.usual(all, table, day))
        .filter(interval -> interval > 0)
        .findAny();
  }

  private FillEngine engine(List<Choice> named) {
    return setup.engine(named.stream().map(Choice::spec).toList(), !independentRows);
  }

  private LinearAlgebra algebra() {
    LinearAlgebra algebra = setup.algebra().get();
    return threads.isPresent() ? algebra.withThreads(threads.getAsInt()) : algebra;
  }

  private FillInput input(Matrix readings, Notes notes) {
    if (independentRows && periods.filter(all -> !all.isEmpty()).isPresent()) {
      throw new BadInputException("independent rows have no period");
    }
    FillInput input =
        new FillInput(
            readings,
            Past.of(history, historyTimes, readings, times.filter(any -> !independentRows)),
            new FillSchedule(times, day, periods, independentRows),
            quantity);
    input.notes(rowNames, historyNames, setup.ids()).forEach(notes);
    return input;
  }

  private FillInput.Prepared prepare(FillInput input, boolean scored, Notes notes) {
    if (prior.isPresent() && (!fillers.isEmpty() || means || input.quantity().isAngle())) {
      throw new BadInputException(
          "a prior takes the place of the fillers, and gives neither means nor angles");
    }
    Statistic statistic =
        prior.isPresent() ? Statistic.AS_ESTIMATED : means ? Statistic.MEAN : Statistic.MEDIAN;

    return input.prepare(
        new FillInput.Preferences(
            setup.ids(), gfrft.map(Gfrft::graph), scored, maxGap, statistic, algebra(), seed),
        notes);
  }

  private String reference(Matrix rows) {
    if (rows.rows() == 1) {
      return "the row's mean";
    }
    Configured<Filler> reference = setup.reference(!independentRows);
    return reference.equals(Means.CONFIGURED) ? "the sensors' means" : reference.label();
  }
}
