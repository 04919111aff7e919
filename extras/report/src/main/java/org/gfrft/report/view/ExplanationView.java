package org.gfrft.report.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.core.ErrorTerms;
import org.gfrft.core.Explanation;
import org.gfrft.report.page.Precision;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.render.Records;
import org.gfrft.report.render.Records.Column;
import org.gfrft.report.render.Table;
import org.gfrft.report.render.Table.Cell;
import org.gfrft.report.render.View;
import org.gfrft.report.sweep.Setup;

/**
 * The results of {@code explain}. Scripts depend on the columns' names and order.
 *
 * @param names each signal's name
 * @param perSignal whether tables show each signal, not all together
 */
public record ExplanationView(
    Explanation explanation, Setup setup, List<String> names, boolean perSignal) implements View {

  private record Row(String signal, ErrorTerms terms) {}

  private List<Column<Row>> columns() {
    List<Column<Row>> own =
        List.of(
            column("order", ErrorTerms::order),
            column("concentration", ErrorTerms::concentration),
            column("residual", ErrorTerms::residual),
            column("leakage", ErrorTerms::leakage),
            column("noise", ErrorTerms::noise),
            column("bound", ErrorTerms::bound),
            column("expected_error", ErrorTerms::expectedError),
            column("condition_holds", ErrorTerms::conditionHolds),
            column("theorem_applies", ErrorTerms::theoremApplies),
            column("expected_residual", ErrorTerms::expectedResidual),
            new Column<>("signal", Row::signal),
            column("coherence", ErrorTerms::coherence),
            new Column<>("k", row -> explanation.samples()),
            new Column<>("filter", row -> explanation.filter().toString()));
    return Stream.concat(own.stream(), Setup.<Row>columns(row -> setup).stream()).toList();
  }

  private static Column<Row> column(String name, Function<ErrorTerms, Object> term) {
    return new Column<>(name, row -> term.apply(row.terms()));
  }

  @Override
  public Records<?> records() {
    return new Records<>(
        columns(),
        () ->
            SignalGroup.forRecords(names).stream()
                .flatMap(
                    group -> group.terms(explanation).stream().map(t -> new Row(group.name(), t))));
  }

  @Override
  public Table table() {
    return table("as sums of squares", PlainText::significant);
  }

  /** Returns the table for a report, in the unit of its charts. */
  public Table pageTable() {
    return table("as mean squares in dB", energy -> PlainText.fixed(level(energy, explanation), 2));
  }

  /** Returns a sum of squares for each node and in decibels, as errors are given elsewhere. */
  public static double level(double energy, Explanation explanation) {
    return 10 * Math.log10(energy / explanation.signals().columns());
  }

  private Table table(String unit, DoubleFunction<String> energy) {
    List<SignalGroup> groups = SignalGroup.forTable(names, perSignal);
    List<Table.Block> blocks = new ArrayList<>();
    List<String> footnotes = new ArrayList<>();
    for (SignalGroup group : groups) {
      List<ErrorTerms> terms = group.terms(explanation);
      ErrorTerms best = best(terms, explanation.signals());
      String title = groups.size() > 1 ? group.title() : "";
      blocks.add(
          new Table.Block(
              title,
              terms.stream()
                  .map(term -> cells(term, term.order() == best.order(), energy))
                  .toList()));
      footnotes.add(
          (title.isEmpty() ? "" : "For " + title + ": ")
              + finding(terms, best)
              + " With no samples it would be "
              + energy.apply(group.energy(explanation.signals()))
              + ".");
    }
    ErrorTerms clearest = leastCoherent(explanation.terms(0));
    footnotes.add(
        "Coherence, the largest cosine between the samples of two spikes or of two modes, is least at order "
            + PlainText.order(clearest.order())
            + ". At 1 a sparse prior cannot tell them apart; the further below 1, the more noise it bears.");
    footnotes.addAll(caveats());
    String caption =
        "Error terms "
            + unit
            + ": "
            + PlainText.count(explanation.signals().columns(), "node")
            + ", K = "
            + explanation.samples()
            + ", "
            + SignalGroup.describe(names);
    List<String> headers =
        List.of(
            "order",
            "concentration",
            "residual",
            "leakage",
            "noise",
            "bound",
            "expected error",
            "condition",
            "expected residual",
            "coherence");
    return new Table(caption, List.of(), headers, blocks, footnotes);
  }

  private static List<Cell> cells(ErrorTerms terms, boolean best, DoubleFunction<String> energy) {
    return List.of(
        Cell.figure(PlainText.order(terms.order())),
        figure(terms.concentration()),
        Cell.figure(energy.apply(terms.residual())),
        figure(terms.leakage()),
        Cell.figure(energy.apply(terms.noise())),
        Cell.figure(energy.apply(terms.bound())),
        Cell.figure(energy.apply(terms.expectedError())).stressedIf(best),
        Cell.words(terms.conditionHolds() ? "holds" : terms.theoremApplies() ? "fails" : "n/a"),
        Cell.figure(energy.apply(terms.expectedResidual())),
        figure(terms.coherence()));
  }

  private static Cell figure(double value) {
    return Cell.figure(PlainText.significant(value));
  }

  /** Returns the terms with the least expected error; of exact ones, those nearest order 1. */
  public static ErrorTerms best(List<ErrorTerms> terms, Matrix signals) {
    double exact = signals.columns() * Math.pow(10, Precision.of(signals).floor() / 10);
    return terms.stream()
        .min(
            Comparator.<ErrorTerms>comparingDouble(term -> Math.max(exact, term.expectedError()))
                .thenComparingDouble(term -> Math.abs(term.order() - 1)))
        .orElseThrow();
  }

  public static ErrorTerms leastCoherent(List<ErrorTerms> terms) {
    return terms.stream().min(Comparator.comparingDouble(ErrorTerms::coherence)).orElseThrow();
  }

  private static String finding(List<ErrorTerms> terms, ErrorTerms best) {
    long holding = terms.stream().filter(ErrorTerms::conditionHolds).count();
    return "The bound is below the residual at order 1, as the theorem's condition asks, at "
        + holding
        + " of "
        + PlainText.count(terms.size(), "order")
        + ". The expected error is least at order "
        + PlainText.order(best.order())
        + ".";
  }

  @Override
  public List<String> caveats() {
    return List.of("Unless it is the lowest, the subspace is chosen with the true signal in view.");
  }
}
