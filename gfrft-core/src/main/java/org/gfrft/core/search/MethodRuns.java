package org.gfrft.core.search;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.Configured;
import org.gfrft.core.method.Sampling;

/** Reads the runs of one prior, at one K and filter, off the errors of all parts together. */
final class MethodRuns {
  private record Method(PriorSearch search, Scorer scorer) {}

  private final DividedSignals divided;
  private final Experiment experiment;
  private final Sampling sampling;
  private final RebuiltMethod<Method> rebuilt;

  MethodRuns(
      DividedSignals divided,
      Experiment experiment,
      Sampling sampling,
      Function<PartSignals, PriorSearch> searches) {
    this.divided = divided;
    this.experiment = experiment;
    this.sampling = sampling;
    this.rebuilt =
        new RebuiltMethod<>(
            divided, searches.andThen(search -> new Method(search, search.scorer(sampling))));
  }

  /** Returns a run for each mode, and takes a set of errors for each. */
  List<Run> of(
      Configured<Prior> prior,
      List<Configured<ReconstructionMode>> modes,
      Iterator<MethodErrors> byMethod,
      Consumer<String> notes) {
    Optional<List<RebuiltMethod.Opened<Method>>> parts =
        experiment.refine()
            ? Optional.of(rebuilt.openAll().stream().flatMap(List::stream).toList())
            : Optional.empty();
    List<Run> runs = new ArrayList<>();
    for (int mode : IntStream.range(0, modes.size()).toArray()) {
      ErrorCurves curves =
          new ErrorCurves(
              experiment.grid(),
              byMethod.next(),
              divided.power(),
              parts.map(all -> signal -> offGrid(all, mode, signal)));
      String label = prior.label() + "/" + modes.get(mode).label();
      curves.caveats(label, sampling.samples()).forEach(notes);
      List<Outcome> signals =
          Parallel.map(divided.algebra(), experiment.signals().rows(), curves::outcome);
      runs.add(
          new Run(
              label,
              false,
              sampling.samples(),
              Optional.of(
                  new Run.Method(prior.label(), modes.get(mode).label(), sampling.filter())),
              signals.size() == 1 ? signals.get(0) : curves.outcome(Errors.ALL),
              signals,
              (row, order) ->
                  rebuilt.estimate(
                      row,
                      method ->
                          signal ->
                              method.search().estimate(method.scorer(), mode, signal, order))));
    }
    return runs;
  }

  /** Returns the errors at any order, of all rows or of one alone. */
  private DoubleFunction<Errors> offGrid(
      List<RebuiltMethod.Opened<Method>> parts, int mode, int row) {
    List<DoubleFunction<Errors>> terms = new ArrayList<>();
    for (RebuiltMethod.Opened<Method> part : parts) {
      PartSignals signals = part.signals();
      if (row == Errors.ALL) {
        terms.add(order -> signals.inWhole(part.method().scorer().at(order).get(mode)));
      } else if (signals.signalOf(row).isPresent()) {
        Scorer alone = part.method().scorer().only(signals.signalOf(row).getAsInt());
        terms.add(
            order ->
                alone.at(order).get(mode).map(errors -> Vectors.scaled(errors, signals.weight())));
      }
    }
    return order ->
        Parallel.map(divided.algebra(), terms.size(), i -> terms.get(i).apply(order)).stream()
            .reduce(Errors::plus)
            .orElseThrow();
  }
}
