package org.gfrft.app.command;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Prior;
import org.gfrft.app.cli.Flags;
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
import org.gfrft.report.page.Page;
import org.gfrft.report.study.Evidence;
import org.gfrft.report.study.Example;
import org.gfrft.report.study.Further;
import org.gfrft.report.study.StudyReport;
import org.gfrft.report.sweep.Contest;
import org.gfrft.report.view.ComparisonView;

/** Computes what a report shows beyond its comparison, in a time that stays in proportion. */
final class FurtherStudies {
  /** A further study takes as many signals as make this many values. */
  private static final int MOST_VALUES = 150_000;

  /**
   * Of the error terms, only one that is not shown needs a covariance, and this is the cheapest.
   */
  private static final String ANY_COVARIANCE = "stochastic:domain=fractional";

  private static final int ENOUGH_COUNTS = 3;
  private static final int RUNGS = 5;

  /** Some methods cost K³, so the ladder ends here unless the comparison went further. */
  private static final int HIGHEST_RUNG = 400;

  /** Up to so many nodes, and without a history to validate on, orders are cheap. */
  private static final int SMALL_GRAPH = 500;

  private static final int FINE_STEPS = 50;
  private static final int COARSE_STEPS = 5;
  private static final int MOST_TRIALS = 10;

  private final Job job;
  private final Plan plan;
  private final Subject subject;
  private final ComparisonView view;
  private final Comparison comparison;
  private final List<Integer> counts;
  private final Response filter;

  FurtherStudies(Job job, Plan plan, ComparisonView view) {
    this.job = job;
    this.plan = plan;
    this.view = view;
    this.subject = plan.subject();
    this.comparison = view.sweep().lead().comparison();
    this.counts = Contest.all(comparison).stream().map(Contest::samples).toList();
    this.filter = view.sweep().lead().first().filters().get(0);
  }

  Page ofCompare() {
    Further<Explanation> theory =
        run(
            study ->
                study.samples(counts.get(0)).explain(Subspace.BINS, Choice.of(ANY_COVARIANCE)));
    return report().ofCompare(theory, Subspace.BINS);
  }

  Page ofExplain(Explanation explanation, Subspace subspace) {
    return report().ofExplain(explanation, subspace);
  }

  private StudyReport report() {
    List<String> names = subject.signals().names();
    return new StudyReport(
        new Evidence(
            subject.network(),
            view,
            names,
            comparison,
            comparison.results().stream()
                .flatMap(result -> result.prior().stream())
                .filter(this::needsHistory)
                .collect(toSet()),
            subject.history().isPresent(),
            plan.lineup().readsNodes(),
            plan.setup().isNoisy(),
            counts.size() >= ENOUGH_COUNTS ? Optional.empty() : Optional.of(run(this::acrossK)),
            Example.of(comparison, names).stream()
                .collect(toMap(example -> example, this::spectra)),
            Flags.CONTROLS));
  }

  private boolean needsHistory(Choice prior) {
    return ((Prior) job.plugins().find(PluginKind.PRIOR, prior.name()).plugin()).needsHistory();
  }

  private Matrix spectra(Example example) {
    Matrix signal = comparison.signals().selectRows(example.signal());
    Gfrft gfrft = subject.gfrft();
    return Matrix.ofRows(
        gfrft.transform(1, signal).row(0), gfrft.transform(example.order(), signal).row(0));
  }

  /** Runs the same methods under the leading filter, on evenly spaced signals if there are many. */
  private <T> Further<T> run(Function<Study, T> step) {
    Matrix all = subject.signals().values();
    int count = Math.min(all.rows(), Math.max(1, MOST_VALUES / all.columns()));
    int[] rows =
        IntStream.range(0, count).map(i -> (int) ((long) i * all.rows() / count)).toArray();
    try {
      Study study = plan.lineup().enter(plan.options().study(subject, rows, Blocks.of(1)));
      return new Further<>(
          Optional.of(step.apply(study.filters(filter).progress(job.progress()))), "", count);
    } catch (BadInputException refused) {
      // A plugin's options may suit a single K, and an image may lack the prior of the theory.
      return new Further<>(Optional.empty(), String.valueOf(refused.getMessage()), count);
    }
  }

  private Comparison acrossK(Study study) {
    return study
        .samples(ladder())
        .orders(orders())
        .trials(Math.min(MOST_TRIALS, comparison.trials()))
        .compare();
  }

  private int[] ladder() {
    int top = Math.min(HIGHEST_RUNG, Math.max(2, comparison.signals().columns() / 2));
    IntStream rungs = IntStream.rangeClosed(1, RUNGS).map(i -> Math.max(1, top * i / RUNGS));
    IntStream own = counts.stream().mapToInt(Integer::intValue);
    return IntStream.concat(rungs, own).distinct().sorted().toArray();
  }

  /** The best orders are among them, so that the curves pass through the table's figures. */
  private Orders orders() {
    double[] all = comparison.orders();
    boolean cheap = comparison.signals().columns() <= SMALL_GRAPH && subject.history().isEmpty();
    int steps = cheap ? FINE_STEPS : COARSE_STEPS;
    DoubleStream spread =
        IntStream.rangeClosed(0, steps).mapToDouble(i -> all[(all.length - 1) * i / steps]);
    DoubleStream best =
        Contest.all(comparison).stream()
            .flatMap(contest -> contest.methods(filter).stream())
            .mapToDouble(method -> method.overall().bestOrder().orElseThrow());
    return Orders.of(DoubleStream.concat(spread, best).distinct().toArray());
  }
}
