package org.gfrft.report.view;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gfrft.api.Response;
import org.gfrft.core.Result;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.render.Table;
import org.gfrft.report.render.Table.Block;
import org.gfrft.report.render.Table.Cell;
import org.gfrft.report.sweep.RunSetting;
import org.gfrft.report.sweep.SweepRun;
import org.jspecify.annotations.Nullable;

/** The layouts of {@code compare}'s table. All have the methods down the side. */
final class ComparisonTable {
  /** Errors and gains come before the orders, so that a narrow screen shows them. */
  private static final List<Measure> FOR_PAGE =
      List.of(
          Measure.AT_ORDER_ONE,
          Measure.BEST,
          Measure.GAIN,
          Measure.BEST_ORDER,
          Measure.ROWS_ALONE,
          Measure.TIME_GAIN,
          Measure.PLANES,
          Measure.TILES,
          Measure.AT_HISTORY_ORDER,
          Measure.HISTORY_ORDER);

  private final ComparisonView view;
  private final List<Round> rounds;
  private final List<Response> filters;
  private final List<Measure> measures;
  private final List<RunSetting> varying;
  private final boolean severalCounts;

  ComparisonTable(ComparisonView view) {
    this.view = view;
    rounds = Round.all(view.sweep(), view.perSignal());
    filters = results(rounds).flatMap(result -> result.filter().stream()).distinct().toList();
    measures = Measure.of(view.sweep());
    varying = view.sweep().varying();
    severalCounts = common(round -> count(round)).isEmpty();
  }

  /** Every measure, in a group of columns for each filter, and a block for each round. */
  Table full() {
    List<Measure> shown = new ArrayList<>(measures);
    if (shown.contains(Measure.HISTORY_ORDER)) {
      // As with the best order, the error stands before its order.
      Collections.swap(
          shown, shown.indexOf(Measure.HISTORY_ORDER), shown.indexOf(Measure.AT_HISTORY_ORDER));
    }
    List<Block> blocks = new ArrayList<>();
    for (Round round : rounds) {
      blocks.addAll(
          blocks(
              title(round, varying, severalCounts),
              List.of(round),
              (method, filter) -> cells(round, round.find(method, filter), shown)));
    }
    return grouped("", shown.stream().map(measure -> measure.header).toList(), blocks);
  }

  /**
   * The paper's layout for sampling rates: the best order and its error, in a column for each K or
   * else for each value of the first setting that varies. It has no room for requested measures.
   */
  Table compact() {
    boolean byCount = view.sweep().runs().stream().anyMatch(run -> run.contests().size() > 1);
    if ((!byCount && varying.isEmpty()) || measures.stream().anyMatch(Measure::isRequested)) {
      return full();
    }
    List<RunSetting> across = byCount ? List.of() : varying.subList(0, 1);
    List<RunSetting> down = varying.subList(across.size(), varying.size());
    Function<Round, String> header =
        round ->
            PlainText.commas(round.run().setup().words(across), severalCounts ? count(round) : "");
    List<String> headers = rounds.stream().map(header).distinct().toList();
    List<Block> blocks = new ArrayList<>();
    rounds.stream()
        .collect(
            groupingBy(round -> title(round, down, false), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (title, line) -> {
              Map<String, Round> byHeader =
                  line.stream().collect(toMap(header, r -> r, (a, b) -> a));
              blocks.addAll(
                  blocks(
                      title,
                      line,
                      (method, filter) ->
                          headers.stream()
                              .map(h -> compact(byHeader.get(h), method, filter))
                              .toList()));
            });
    return grouped(", best order / error", headers, blocks);
  }

  /** A row for each method and filter, which keeps the table narrow and its headers unique. */
  Table tall() {
    List<Measure> shown = FOR_PAGE.stream().filter(measures::contains).toList();
    List<Block> blocks = new ArrayList<>();
    // What a report's headline speaks of comes first: the leading run, and all signals together.
    SweepRun lead = view.sweep().lead();
    List<Round> together = Round.all(view.sweep(), false);
    for (Round round :
        Stream.concat(together.stream(), rounds.stream())
            .distinct()
            .sorted(Comparator.comparing(one -> !one.run().equals(lead)))
            .toList()) {
      String title = title(round, varying, severalCounts);
      Map<String, List<List<Cell>>> parts = new LinkedHashMap<>();
      for (Result result : round.contest().results()) {
        String part =
            result.kind() == Result.Kind.METHOD
                ? "filter " + result.filter().orElseThrow()
                : result.kind() == Result.Kind.BASELINE ? "baselines" : "yardsticks";
        parts
            .computeIfAbsent(PlainText.commas(title, part), unseen -> new ArrayList<>())
            .add(row(result.method(), cells(round, Optional.of(result), shown)));
      }
      parts.forEach((heading, rows) -> blocks.add(new Block(heading, rows)));
    }
    List<String> headers = new ArrayList<>(List.of("method"));
    shown.forEach(m -> headers.add(m == Measure.BEST_ORDER ? "best order" : m.header));
    return new Table(caption(), List.of(), headers, blocks, view.caveats());
  }

  private Table grouped(String groupSuffix, List<String> perFilter, List<Block> blocks) {
    List<String> headers = new ArrayList<>(List.of("method"));
    List<Table.Group> groups = new ArrayList<>();
    for (Response filter : filters) {
      headers.addAll(perFilter);
      groups.add(new Table.Group(filter + groupSuffix, perFilter.size()));
    }
    return new Table(caption(), groups, headers, blocks, view.caveats());
  }

  /** The caption has what all rounds share, and the titles have the rest. */
  private String caption() {
    String shared =
        PlainText.commas(
            common(round -> PlainText.count(round.run().comparison().signals().columns(), "node")),
            common(
                round ->
                    round.run().setup().text(RunSetting.TILE).isEmpty()
                        ? ""
                        : words(round, RunSetting.TILE)),
            common(ComparisonTable::count),
            common(round -> SignalGroup.describe(round.run().names())),
            common(
                round -> round.run().rowsAlone().isEmpty() ? "" : words(round, RunSetting.BLOCK)));
    return "Mean squared error in dB" + (shared.isEmpty() ? "" : ": " + shared);
  }

  private String common(Function<Round, String> words) {
    List<String> all = rounds.stream().map(words).distinct().toList();
    return all.size() == 1 ? all.get(0) : "";
  }

  private String title(Round round, List<RunSetting> settings, boolean withCount) {
    boolean named = view.perSignal() && round.run().names().size() > 1;
    return PlainText.commas(
        round.run().setup().words(settings),
        named ? round.signal().title() : "",
        withCount ? count(round) : "");
  }

  private static String words(Round round, RunSetting setting) {
    return round.run().setup().words(List.of(setting));
  }

  private static String count(Round round) {
    return "K = " + round.contest().samples();
  }

  /** The methods, then the baselines and the yardsticks, which repeat under every filter. */
  private List<Block> blocks(
      String title, List<Round> line, BiFunction<String, Response, List<Cell>> cells) {
    List<Block> blocks = new ArrayList<>();
    for (Result.Kind kind : Result.Kind.values()) {
      List<List<Cell>> rows =
          results(line)
              .filter(result -> result.kind() == kind)
              .map(Result::method)
              .distinct()
              .map(m -> row(m, filters.stream().flatMap(f -> cells.apply(m, f).stream()).toList()))
              .toList();
      if (!rows.isEmpty()) {
        blocks.add(new Block(blocks.isEmpty() ? title : "", rows));
      }
    }
    return blocks;
  }

  private static Stream<Result> results(List<Round> rounds) {
    return rounds.stream().flatMap(round -> round.contest().results().stream());
  }

  private static List<Cell> row(String method, List<Cell> figures) {
    return Stream.concat(Stream.of(Cell.words(method)), figures.stream()).toList();
  }

  private static List<Cell> cells(Round round, Optional<Result> result, List<Measure> shown) {
    return shown.stream()
        .map(measure -> result.map(found -> round.cell(found, measure)).orElse(Cell.EMPTY))
        .toList();
  }

  private static Cell compact(@Nullable Round round, String method, Response filter) {
    return round == null
        ? Cell.EMPTY
        : round.find(method, filter).map(round::compact).orElse(Cell.EMPTY);
  }
}
