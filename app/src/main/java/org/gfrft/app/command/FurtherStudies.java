package org.gfrft.app.command;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Prior;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.StudyOptions.Subject;
import org.gfrft.core.Blocks;
import org.gfrft.core.Choice;
import org.gfrft.core.Comparison;
import org.gfrft.core.Explanation;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Orders;
import org.gfrft.core.PluginKind;
import org.gfrft.core.Study;
import org.gfrft.core.Subspace;
import org.gfrft.report.study.Example;
import org.gfrft.report.study.FurtherResult;
import org.gfrft.report.study.ReportData;
import org.gfrft.report.sweep.ResultsAtK;
import org.gfrft.report.sweep.SweepRun;
import org.gfrft.report.view.ComparisonView;

/** Computes what a report shows beyond its comparison, in a time that stays in proportion. */
final class FurtherStudies {
  /** On a larger graph, a further study would take as long as the command's own. */
  static final int MOST_NODES = 50_000;

  /** Each example runs its method twice more, so a larger graph gets only one. */
  private static final int MOST_NODES_FOR_MENUS = 10_000;

  /** A further study takes as many signals as make this many values. */
  private static final int MOST_VALUES = 150_000;

  /**
   * Of the error terms, only one that is not shown needs a covariance, and this is the cheapest.
   */
  private static final String ANY_COVARIANCE = "stochastic:domain=fractional";

  private static final int ENOUGH_COUNTS = 3;
  private static final int RUNGS = 5;

  /** Some methods cost K³, so each tile's ladder ends here unless the comparison went further. */
  private static final int HIGHEST_RUNG = 400;

  /** Up to so many nodes, and without a history to validate on, orders are cheap. */
  private static final int SMALL_GRAPH = 500;

  private static final int FINE_STEPS = 50;
  private static final int COARSE_STEPS = 5;
  private static final int MOST_TRIALS = 10;

  private final Job job;
  private final Plan plan;
  private final Subject subject;
  private final SweepRun run;
  private final Response filter;
  private final int nodes;

  /** Takes the run that the report shows in full, and its plan. */
  FurtherStudies(Job job, Plan plan, SweepRun run) {
    this.job = job;
    this.plan = plan;
    this.run = run;
    this.subject = plan.subject();
    this.filter = run.first().filters().get(0);
    this.nodes = subject.network().graph().size();
  }

  FurtherResult<Explanation> theory(Subspace subspace) {
    return further(
        Blocks.of(1),
        study -> study.samples(run.first().samples()).explain(subspace, Choice.of(ANY_COVARIANCE)));
  }

  ReportData data(ComparisonView view) {
    List<Example> all = Example.of(run);
    List<Example> examples = nodes > MOST_NODES_FOR_MENUS ? all.subList(0, 1) : all;
    return new ReportData(
        view,
        run,
        Stream.concat(Stream.of(run.comparison()), run.rowsAlone().stream())
            .flatMap(comparison -> comparison.results().stream())
            .flatMap(result -> result.prior().stream())
            .filter(this::needsHistory)
            .collect(toSet()),
        subject.history().map(past -> seenIn(past.values())).orElse(0),
        plan.lineup().readsNodes(),
        run.eachK().size() >= ENOUGH_COUNTS
            ? Optional.empty()
            : Optional.of(further(plan.blocks(), this::acrossK)),
        examples,
        nodes > MOST_NODES ? Map.of() : spectra(examples));
  }

  private boolean needsHistory(Choice prior) {
    return ((Prior) job.plugins().find(PluginKind.PRIOR, prior.name()).plugin()).needsHistory();
  }

  private int seenIn(Matrix past) {
    Set<Matrix> rows = IntStream.range(0, past.rows()).mapToObj(past::selectRows).collect(toSet());
    Matrix signals = subject.signals().values();
    return (int)
        Arrays.stream(subject.allRows())
            .mapToObj(signals::selectRows)
            .filter(rows::contains)
            .count();
  }

  /** The tiles' components are merged, so that the frequency rises along the whole spectrum. */
  private Map<Example, Matrix> spectra(List<Example> examples) {
    Gfrft gfrft = subject.gfrft();
    double[] frequencies = gfrft.frequencies();
    int[] rising =
        IntStream.range(0, nodes)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> frequencies[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    Map<Example, Matrix> spectra = new HashMap<>();
    for (Example example : examples) {
      Matrix signal = run.comparison().signals().selectRows(example.signal());
      Matrix both =
          Matrix.ofRows(
              gfrft.transform(1, signal).row(0), gfrft.transform(example.order(), signal).row(0));
      spectra.put(example, both.selectColumns(rising));
    }
    return spectra;
  }

  /** Runs the same methods under the leading filter, on some of the signals if there are many. */
  private <T> FurtherResult<T> further(Blocks blocks, Function<Study, T> step) {
    if (nodes > MOST_NODES) {
      return new FurtherResult<>(
          Optional.empty(), "above " + MOST_NODES + " nodes a report runs no further study", 0);
    }
    int[] rows = someRows(blocks);
    try {
      Study study = plan.lineup().enter(plan.options().study(subject, rows, blocks));
      return new FurtherResult<>(
          Optional.of(step.apply(study.filters(filter).progress(job.progress()))), "", rows.length);
    } catch (BadInputException refused) {
      // A plugin's options may suit a single K, and an image may lack the prior of the theory.
      return new FurtherResult<>(
          Optional.empty(), String.valueOf(refused.getMessage()), rows.length);
    }
  }

  /** Returns all rows, or else evenly spaced rows or whole blocks. */
  private int[] someRows(Blocks blocks) {
    int[] all = subject.allRows();
    if (all.length <= MOST_VALUES / nodes) {
      return all;
    }
    int length = blocks.rows();
    int[] starts = length == 1 ? all : blocks.starts(subject.times());
    int count = Math.min(starts.length, Math.max(1, MOST_VALUES / nodes / length));
    return IntStream.range(0, count)
        .map(i -> starts[(int) ((long) i * starts.length / count)])
        .flatMap(start -> IntStream.range(start, start + length))
        .toArray();
  }

  private Comparison acrossK(Study study) {
    return study
        .samples(ladder())
        .orders(orders())
        .trials(Math.min(MOST_TRIALS, run.comparison().trials()))
        .compare();
  }

  private int[] ladder() {
    int top = Math.min(HIGHEST_RUNG * subject.gfrft().tiles().size(), Math.max(2, nodes / 2));
    IntStream rungs = IntStream.rangeClosed(1, RUNGS).map(i -> Math.max(1, top * i / RUNGS));
    IntStream own = run.eachK().stream().mapToInt(ResultsAtK::samples);
    return IntStream.concat(rungs, own).distinct().sorted().toArray();
  }

  /** The best orders are among them, so that the curves pass through the table's figures. */
  private Orders orders() {
    double[] all = run.comparison().orders();
    boolean cheap = nodes <= SMALL_GRAPH && subject.history().isEmpty();
    int steps = cheap ? FINE_STEPS : COARSE_STEPS;
    DoubleStream spread =
        IntStream.rangeClosed(0, steps).mapToDouble(i -> all[(all.length - 1) * i / steps]);
    DoubleStream best =
        run.eachK().stream()
            .flatMap(atK -> atK.methods(filter).stream())
            .mapToDouble(method -> method.overall().bestOrder().orElseThrow());
    return Orders.of(DoubleStream.concat(spread, best).distinct().toArray());
  }
}
