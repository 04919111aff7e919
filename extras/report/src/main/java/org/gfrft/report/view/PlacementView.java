package org.gfrft.report.view;

import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.core.Placement;
import org.gfrft.report.render.Controls;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.render.Records;
import org.gfrft.report.render.Records.Column;
import org.gfrft.report.render.Table;
import org.gfrft.report.render.Table.Cell;
import org.gfrft.report.render.View;

/**
 * The results of {@code place}: the ranking, which is also the error curve against K.
 *
 * @param ids every node's id
 * @param fromHistory whether the errors are in the readings' units
 */
public record PlacementView(
    Placement placement, List<String> ids, boolean fromHistory, Controls controls) implements View {

  private record Row(int rank, String node, double error, double gain, boolean kept) {}

  private List<Row> rows() {
    int[] nodes = placement.nodes();
    return IntStream.rangeClosed(1, nodes.length)
        .mapToObj(
            rank -> {
              double before = placement.expectedError(rank - 1);
              double after = placement.expectedError(rank);
              double gain = before == after ? 0 : before - after;
              return new Row(rank, ids.get(nodes[rank - 1]), after, gain, rank <= placement.kept());
            })
        .toList();
  }

  @Override
  public Table table() {
    // One node of N gains about 1/N of the whole, which two decimals would hide on a large graph.
    int decimals = ids.size() <= 10_000 ? 2 : String.valueOf(ids.size()).length();
    List<List<Cell>> rows =
        rows().stream()
            .map(
                row ->
                    List.of(
                        Cell.figure(String.valueOf(row.rank())),
                        Cell.words(row.node()),
                        Cell.figure(PlainText.fixed(row.error(), decimals)),
                        Cell.figure(PlainText.fixed(row.gain(), decimals)),
                        Cell.words(row.kept() ? "kept" : "")))
            .toList();
    String caption =
        "Where to measure: "
            + rows.size()
            + " of "
            + ids.size()
            + " nodes. With none, the expected error is "
            + PlainText.fixed(placement.expectedError(0), 2)
            + " dB";
    return new Table(
        caption,
        List.of(),
        List.of("rank", "node", "expected error (dB)", "gain", ""),
        List.of(new Table.Block("", rows)),
        caveats());
  }

  @Override
  public Records<?> records() {
    List<Column<Row>> columns =
        List.of(
            new Column<>("rank", Row::rank),
            new Column<>("node", Row::node),
            new Column<>("mse_expected_db", Row::error),
            new Column<>("gain_db", Row::gain),
            new Column<>("kept", Row::kept));
    return new Records<>(columns, () -> rows().stream());
  }

  @Override
  public List<String> caveats() {
    return List.of(
        fromHistory
            ? "Errors are predicted from the history that chose the nodes, so they are optimistic; "
                + controls.fitAtNodes()
                + " measures them."
            : "Errors are predicted from the graph alone, relative to the signal's power.");
  }
}
