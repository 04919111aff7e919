package org.gfrft.report.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gfrft.core.Choice;
import org.gfrft.core.FillerScore;
import org.gfrft.core.Hiding;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.render.Records;
import org.gfrft.report.render.Records.Column;
import org.gfrft.report.render.Table;
import org.gfrft.report.render.Table.Cell;
import org.gfrft.report.render.View;
import org.jspecify.annotations.Nullable;

/** The results of {@code compare-fillers}: a block for each case, and a row for each filler. */
public record FillerScoresView(List<FillerScore> scores) implements View {
  /** The name of the default blend of all fillers. */
  public static final String DEFAULT = "auto";

  @Override
  public Table table() {
    Map<String, List<List<Cell>>> blocks = new LinkedHashMap<>();
    scores.forEach(
        score -> blocks.computeIfAbsent(title(score), title -> new ArrayList<>()).add(row(score)));
    return new Table(
        "Errors of gap fillers",
        List.of(),
        List.of("filler", "MAE", "RMSE", "MAPE (%)", "in the 90% band (%)", "time (s)"),
        blocks.entrySet().stream()
            .map(block -> new Table.Block(block.getKey(), block.getValue()))
            .toList(),
        caveats());
  }

  private static String title(FillerScore score) {
    String cells = PlainText.count(score.cells(), "cell");
    return score
            .hiding()
            .map(pattern -> pattern + " hidden at a rate of " + score.rate().orElseThrow())
            .orElse("the table's own gaps")
        + ": "
        + cells;
  }

  private static List<Cell> row(FillerScore score) {
    return List.of(
        Cell.words(name(score)),
        Cell.figure(PlainText.significant(score.meanAbsoluteError())),
        Cell.figure(PlainText.significant(score.rootMeanSquareError())),
        score.meanAbsolutePercentageError().stream()
            .mapToObj(percent -> Cell.figure(PlainText.fixed(percent, 2)))
            .findAny()
            .orElse(Cell.EMPTY),
        Cell.figure(PlainText.fixed(100 * score.coverage(), 1)),
        Cell.figure(PlainText.fixed(seconds(score), 2)));
  }

  private static String name(FillerScore score) {
    return score.filler().map(Choice::toString).orElse(DEFAULT);
  }

  private static double seconds(FillerScore score) {
    return score.time().toNanos() / 1e9;
  }

  private static @Nullable Double boxed(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  @Override
  public Records<?> records() {
    List<Column<FillerScore>> columns =
        List.of(
            new Column<>("filler", FillerScoresView::name),
            new Column<>("hidden", score -> score.hiding().map(Hiding::toString).orElse(null)),
            new Column<>("rate", score -> boxed(score.rate())),
            new Column<>("cells", score -> (int) score.cells()),
            new Column<>("mae", FillerScore::meanAbsoluteError),
            new Column<>("rmse", FillerScore::rootMeanSquareError),
            new Column<>("mape_percent", score -> boxed(score.meanAbsolutePercentageError())),
            new Column<>("coverage", FillerScore::coverage),
            new Column<>("seconds", FillerScoresView::seconds));
    return new Records<>(columns, scores::stream);
  }

  @Override
  public List<String> caveats() {
    return List.of(
        "No filler saw a scored value. MAPE leaves out true values of 0. Times include each filler's self-check, and the first also the JVM's warm-up.");
  }
}
