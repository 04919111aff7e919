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
  private final List<ResultGroup> groups;
  private final List<Response> filters;
  private final List<Measure> measures;
  private final List<RunSetting> varying;
  private final boolean severalCounts;

  ComparisonTable(ComparisonView view) {
    this.view = view;
    groups = ResultGroup.all(view.sweep(), view.perSignal());
    filters = results(groups).flatMap(result -> result.filter().stream()).distinct().toList();
    measures = Measure.of(view.sweep());
    varying = view.sweep().varying();
    severalCounts = common(group -> count(group)).isEmpty();
  }

  /**
   * Every measure, in a group of columns for each filter, and a block for each group of results.
   */
  Table full() {
    List<Measure> shown = new ArrayList<>(measures);
    if (shown.contains(Measure.HISTORY_ORDER)) {
      // As with the best order, the error stands before its order.
      Collections.swap(
          shown, shown.indexOf(Measure.HISTORY_ORDER), shown.indexOf(Measure.AT_HISTORY_ORDER));
    }
    List<Block> blocks = new ArrayList<>();
    for (ResultGroup group : groups) {
      blocks.addAll(
          blocks(
              title(group, varying, severalCounts),
              List.of(group),
              (method, filter) -> cells(group, group.find(method, filter), shown)));
    }
    return grouped("", shown.stream().map(measure -> measure.header).toList(), blocks);
  }

  /**
   * The paper's layout for sampling rates: the best order and its error, in a column for each K or
   * else for each value of the first setting that varies. It has no room for requested measures.
   */
  Table compact() {
    boolean byCount = view.sweep().runs().stream().anyMatch(run -> run.eachK().size() > 1);
    if ((!byCount && varying.isEmpty()) || measures.stream().anyMatch(Measure::isRequested)) {
      return full();
    }
    List<RunSetting> across = byCount ? List.of() : varying.subList(0, 1);
    List<RunSetting> down = varying.subList(across.size(), varying.size());
    Function<ResultGroup, String> header =
        group ->
            PlainText.commas(group.run().setup().words(across), severalCounts ? count(group) : "");
    List<String> headers = groups.stream().map(header).distinct().toList();
    List<Block> blocks = new ArrayList<>();
    groups.stream()
        .collect(
            groupingBy(group -> title(group, down, false), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (title, line) -> {
              Map<String, ResultGroup> byHeader =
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
    List<ResultGroup> together = ResultGroup.all(view.sweep(), false);
    for (ResultGroup group :
        Stream.concat(together.stream(), groups.stream())
            .distinct()
            .sorted(Comparator.comparing(one -> !one.run().equals(lead)))
            .toList()) {
      String title = title(group, varying, severalCounts);
      Map<String, List<List<Cell>>> parts = new LinkedHashMap<>();
      for (Result result : group.atK().results()) {
        String part =
            result.kind() == Result.Kind.METHOD
                ? "filter " + result.filter().orElseThrow()
                : result.kind() == Result.Kind.BASELINE ? "baselines" : "yardsticks";
        parts
            .computeIfAbsent(PlainText.commas(title, part), unseen -> new ArrayList<>())
            .add(row(result.method(), cells(group, Optional.of(result), shown)));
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

  /** The caption has what all groups of results share, and the titles have the rest. */
  private String caption() {
    String shared =
        PlainText.commas(
            common(group -> PlainText.count(group.run().comparison().signals().columns(), "node")),
            common(
                group ->
                    group.run().setup().text(RunSetting.TILE).isEmpty()
                        ? ""
                        : words(group, RunSetting.TILE)),
            common(ComparisonTable::count),
            common(group -> SignalGroup.describe(group.run().names())),
            common(
                group -> group.run().rowsAlone().isEmpty() ? "" : words(group, RunSetting.BLOCK)));
    return "Mean squared error in dB" + (shared.isEmpty() ? "" : ": " + shared);
  }

  private String common(Function<ResultGroup, String> words) {
    List<String> all = groups.stream().map(words).distinct().toList();
    return all.size() == 1 ? all.get(0) : "";
  }

  private String title(ResultGroup group, List<RunSetting> settings, boolean withCount) {
    boolean named = view.perSignal() && group.run().names().size() > 1;
    return PlainText.commas(
        group.run().setup().words(settings),
        named ? group.signal().title() : "",
        withCount ? count(group) : "");
  }

  private static String words(ResultGroup group, RunSetting setting) {
    return group.run().setup().words(List.of(setting));
  }

  private static String count(ResultGroup group) {
    return "K = " + group.atK().samples();
  }

  /** The methods, then the baselines and the yardsticks, which repeat under every filter. */
  private List<Block> blocks(
      String title, List<ResultGroup> line, BiFunction<String, Response, List<Cell>> cells) {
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

  private static Stream<Result> results(List<ResultGroup> groups) {
    return groups.stream().flatMap(group -> group.atK().results().stream());
  }

  private static List<Cell> row(String method, List<Cell> figures) {
    return Stream.concat(Stream.of(Cell.words(method)), figures.stream()).toList();
  }

  private static List<Cell> cells(ResultGroup group, Optional<Result> result, List<Measure> shown) {
    return shown.stream()
        .map(measure -> result.map(found -> group.cell(found, measure)).orElse(Cell.EMPTY))
        .toList();
  }

  private static Cell compact(@Nullable ResultGroup group, String method, Response filter) {
    return group == null
        ? Cell.EMPTY
        : group.find(method, filter).map(group::compact).orElse(Cell.EMPTY);
  }
}
