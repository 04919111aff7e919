package org.gfrft.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gfrft.core.Fit;
import org.gfrft.core.Model;
import org.gfrft.core.PluginKind;
import org.gfrft.report.render.Controls;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.render.Records;
import org.gfrft.report.render.Records.Column;
import org.gfrft.report.render.Table;
import org.gfrft.report.render.Table.Cell;
import org.gfrft.report.render.View;

/** The results of {@code fit}: the error to expect, with the order's part in it apart. */
public record FitView(Fit fit, String id, Controls controls) implements View {
  @Override
  public Table table() {
    Model model = fit.model();
    String caption =
        "Model "
            + id
            + ": "
            + method()
            + ", "
            + sampler()
            + " sampler, "
            + model.mean().length
            + " nodes to "
            + PlainText.count(model.width(), "number")
            + " a row";
    String order = isSingle() ? "order " + PlainText.order(order()) : "each row's best order";
    if (fit.validationError().isEmpty()) {
      List<Cell> only = List.of(Cell.figure(String.valueOf(model.samples())), Cell.words(order));
      return new Table(
          caption,
          List.of(),
          List.of("K", "at"),
          List.of(new Table.Block("", List.of(only))),
          caveats());
    }
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(row("the mean alone", fit.errorWithoutSamples()));
    rows.add(row("K = " + model.samples() + " at order 1", fit.errorAtOrderOne()));

    rows.add(row("this model, at " + order, fit.validationError()));
    return new Table(
        caption,
        List.of(),
        List.of("validation error", "dB", "RMS"),
        List.of(new Table.Block("", rows)),
        caveats());
  }

  private static List<Cell> row(String name, OptionalDouble error) {
    double decibels = error.orElseThrow();
    return List.of(
        Cell.words(name),
        Cell.figure(PlainText.fixed(decibels, 2)),
        Cell.figure(PlainText.significant(Math.pow(10, decibels / 20))));
  }

  private String method() {
    return fit.plugins().get(PluginKind.PRIOR) + "/" + fit.plugins().get(PluginKind.MODE);
  }

  private String sampler() {
    return String.valueOf(fit.plugins().get(PluginKind.SAMPLER));
  }

  private boolean isSingle() {
    return fit.model().stages().size() == 1;
  }

  private double order() {
    return fit.model().stages().get(0).order();
  }

  @Override
  public Records<?> records() {
    List<Column<Fit>> columns =
        List.of(
            new Column<>("model", row -> id),
            new Column<>("method", row -> method()),
            new Column<>("sampler", row -> sampler()),
            new Column<>("k", row -> row.model().samples()),
            new Column<>("order", row -> isSingle() ? order() : Double.NaN),
            new Column<>("mse_validation_db", row -> row.validationError().orElse(Double.NaN)),
            new Column<>("mse_gft_db", row -> row.errorAtOrderOne().orElse(Double.NaN)),
            new Column<>("mse_no_samples_db", row -> row.errorWithoutSamples().orElse(Double.NaN)));
    return new Records<>(columns, () -> Stream.of(fit));
  }

  @Override
  public List<String> caveats() {
    return List.of(
        fit.validationError().isPresent()
            ? "Measured on blocks of the history, each held out from learning in turn."
            : "There is no validation error without a "
                + controls.history()
                + " of two rows or more.");
  }
}
