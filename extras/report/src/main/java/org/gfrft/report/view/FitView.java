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

/**
 * The results of {@code fit}: the error to expect, with time's and the order's parts in it apart.
 */
public record FitView(Fit fit, String id, int tiles, Controls controls) implements View {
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
            + (tiles > 1 ? " nodes in " + tiles + " tiles to " : " nodes to ")
            + PlainText.count(model.width(), "number")
            + " a row";
    String order =
        switch (fit.orderScope()) {
          case MODEL -> "order " + PlainText.order(fit.order().orElseThrow());
          case ROW -> "each row's best order";
          case TILE, PLANE -> "an order for each " + fit.orderScope();
        };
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
    String atOne = "K = " + model.samples() + " at order 1";
    if (model.blocks().rows() > 1) {
      fit.errorOfRowsAlone()
          .ifPresent(error -> rows.add(row(atOne + ", rows alone", OptionalDouble.of(error))));
      rows.add(
          row(atOne + ", blocks of " + model.blocks().rows() + " rows", fit.errorAtOrderOne()));
    } else {
      rows.add(row(atOne, fit.errorAtOrderOne()));
    }
    if (fit.orderScope() == Fit.Scope.TILE || fit.orderScope() == Fit.Scope.PLANE) {
      rows.add(row("at the history's one order", fit.errorWithOneOrder()));
    }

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

  @Override
  public Records<?> records() {
    List<Column<Fit>> columns =
        List.of(
            new Column<>("model", row -> id),
            new Column<>("method", row -> method()),
            new Column<>("sampler", row -> sampler()),
            new Column<>("k", row -> row.model().samples()),
            new Column<>("order", row -> row.order().orElse(Double.NaN)),
            new Column<>("mse_validation_db", row -> row.validationError().orElse(Double.NaN)),
            new Column<>("mse_gft_db", row -> row.errorAtOrderOne().orElse(Double.NaN)),
            new Column<>("mse_no_samples_db", row -> row.errorWithoutSamples().orElse(Double.NaN)),
            new Column<>("order_scope", row -> row.orderScope().toString()),
            new Column<>("mse_one_order_db", row -> row.errorWithOneOrder().orElse(Double.NaN)),
            new Column<>("block", row -> row.model().blocks().rows()),
            new Column<>("mse_rows_alone_db", row -> row.errorOfRowsAlone().orElse(Double.NaN)),
            new Column<>("tiles", row -> tiles));
    return new Records<>(columns, () -> Stream.of(fit));
  }

  @Override
  public List<String> caveats() {
    return List.of(
        fit.validationError().isPresent()
            ? "Measured on stretches of the history, each held out from learning in turn."
            : "There is no validation error without a "
                + controls.history()
                + " of two rows or more.");
  }
}
