package org.gfrft.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.gfrft.api.Response;
import org.gfrft.core.Decibels;
import org.gfrft.core.Result;
import org.gfrft.core.Score;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.render.Table;
import org.gfrft.report.render.Table.Block;
import org.gfrft.report.render.Table.Cell;

/** The paper's two table layouts: methods down the side, and a group of columns for each filter. */
final class ComparisonTable {
  private static final int DECIMALS = 4;

  private final ComparisonView view;
  private final List<Result> results;
  private final List<Response> filters;
  private final List<Integer> counts;
  private final List<SignalGroup> signals;
  private final boolean history;

  ComparisonTable(ComparisonView view) {
    this.view = view;
    results = view.comparison().results();
    filters = results.stream().flatMap(result -> result.filter().stream()).distinct().toList();
    counts = view.sampleCounts();
    signals = SignalGroup.forTable(view.names(), view.perSignal());
    history = view.hasHistoryOrder();
  }

  /** The errors at order 1 and at the best order, that order and the gain; a block for each K. */
  Table full() {
    List<String> headers = new ArrayList<>(List.of("order 1", "best", "order", "gain"));
    if (history) {
      headers.addAll(List.of("history", "order"));
    }
    List<Block> blocks = new ArrayList<>();
    for (SignalGroup signal : signals) {
      for (int count : counts) {
        String title = title(signal, counts.size() > 1 ? "K = " + count : "");
        blocks.addAll(
            blocks(title, (method, filter) -> cells(signal.score(find(method, filter, count)))));
      }
    }
    return table("", headers, blocks);
  }

  /** The best order and its error, with a column for each K. */
  Table bySamples() {
    List<Block> blocks = new ArrayList<>();
    for (SignalGroup signal : signals) {
      blocks.addAll(
          blocks(
              title(signal, ""),
              (method, filter) ->
                  counts.stream()
                      .map(count -> compact(signal.score(find(method, filter, count))))
                      .toList()));
    }
    return table(", best order / error", counts.stream().map(k -> "K = " + k).toList(), blocks);
  }

  private Table table(String groupSuffix, List<String> perFilter, List<Block> blocks) {
    List<String> headers = new ArrayList<>(List.of("method"));
    List<Table.Group> groups = new ArrayList<>();
    for (Response filter : filters) {
      headers.addAll(perFilter);
      groups.add(new Table.Group(filter + groupSuffix, perFilter.size()));
    }
    return new Table(caption(), groups, headers, blocks, view.caveats());
  }

  private String caption() {
    return "Mean squared error in dB: "
        + PlainText.count(view.comparison().signals().columns(), "node")
        + (counts.size() == 1 ? ", K = " + counts.get(0) : "")
        + ", "
        + SignalGroup.describe(view.names());
  }

  private String title(SignalGroup signal, String count) {
    String name = signals.size() > 1 ? "signal " + signal.name() : "";
    return name.isEmpty() || count.isEmpty() ? name + count : name + ", " + count;
  }

  /** The methods, then the baselines and the yardsticks, which repeat under every filter. */
  private List<Block> blocks(String title, BiFunction<String, Response, List<Cell>> cells) {
    List<Block> blocks = new ArrayList<>();
    for (Result.Kind kind : Result.Kind.values()) {
      List<List<Cell>> rows = new ArrayList<>();
      for (String method :
          results.stream().filter(r -> r.kind() == kind).map(Result::method).distinct().toList()) {
        List<Cell> row = new ArrayList<>(List.of(Cell.words(method)));
        filters.forEach(filter -> row.addAll(cells.apply(method, filter)));
        rows.add(row);
      }
      if (!rows.isEmpty()) {
        blocks.add(new Block(blocks.isEmpty() ? title : "", rows));
      }
    }
    return blocks;
  }

  private Result find(String method, Response filter, int count) {
    return results.stream()
        .filter(result -> result.method().equals(method) && result.samples() == count)
        .filter(result -> result.filter().orElse(filter).equals(filter))
        .findFirst()
        .orElseThrow();
  }

  private List<Cell> cells(Score score) {
    List<Cell> cells = new ArrayList<>();
    cells.add(level(score.errorAtOrderOne()));
    cells.add(level(Optional.of(score.bestError())));
    cells.add(order(score.bestOrder()));
    cells.add(level(score.gain()));
    if (history) {
      cells.add(level(score.errorAtHistoryOrder()));
      cells.add(order(score.historyOrder()));
    }
    return cells;
  }

  private Cell compact(Score score) {
    String order = score.bestOrder().isPresent() ? order(score.bestOrder()).text() + " / " : "";
    return Cell.figure(order + text(score.bestError()));
  }

  private Cell level(Optional<Decibels> level) {
    return level.map(this::text).map(Cell::figure).orElse(Cell.EMPTY);
  }

  private String text(Decibels level) {
    String margin = " ± " + PlainText.fixed(level.margin(), DECIMALS);
    return PlainText.fixed(level.value(), DECIMALS)
        + (view.comparison().trials() > 1 ? margin : "");
  }

  private static Cell order(OptionalDouble order) {
    return order.isPresent() ? Cell.figure(PlainText.order(order.getAsDouble())) : Cell.EMPTY;
  }
}
