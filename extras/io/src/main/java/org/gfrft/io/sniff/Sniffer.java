package org.gfrft.io.sniff;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Lookahead;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.shape.Vocabulary;
import org.gfrft.io.source.Flaws;

/**
 * Finds the layout of a table of signals. What the user has said comes first, then what the cells
 * show, and only then what the names suggest.
 */
public final class Sniffer {
  private final Demand demand;
  private final TableSettings settings;
  private final Sample sample;
  private final WideSniffer wide;
  private final ByNodeSniffer byNode;

  private Sniffer(Demand demand, TableSettings settings, Sample sample, WideSniffer wide) {
    this.demand = demand;
    this.settings = settings;
    this.sample = sample;
    this.wide = wide;
    this.byNode = new ByNodeSniffer(sample, demand, settings);
  }

  /** Returns the layout of a variable that {@link Variables#choose} gave. */
  public static TableLayout sniff(
      Variables file, Variable variable, Demand demand, TableSettings settings, Flaws flaws) {
    Nodes nodes = demand.nodes();
    Rows rows = file.rows(variable);
    boolean isArray = !(variable instanceof Variable.Sheet);
    Ids ids = demand.knownIds();
    Lookahead sheet = new Lookahead(rows);
    CellRules cells = CellRules.of(sheet, settings.missing().use().orElse(List.of()), ids);
    RawTable table =
        RawTable.of(
            file.originOf(variable),
            sheet.map(cells),
            rows.headers(),
            isArray,
            row -> HeaderGuess.namesNodes(row, nodes, ids) || HeaderGuess.isCommentedOut(row));
    table = isArray ? table : withHeader(table, demand, settings);
    HeaderRows levels =
        settings.transpose().use().isPresent()
            ? new HeaderRows(table, Set.of(), List.of())
            : HeaderRows.of(table, ids, settings.value());
    Sample sample =
        new Sample(RowFilter.apply(levels.table(), settings.where().use().orElse(Map.of()), flaws));
    Sniffer sniffer =
        new Sniffer(
            demand,
            settings,
            sample,
            new WideSniffer(sample, demand, settings, levels, rows.labelColumns(), cells.units()));
    return variable instanceof Variable.Dense array
            && table.header().isEmpty()
            && array.index().isEmpty()
        ? sniffer.bare(array)
        : sniffer.layout();
  }

  /** Without a header, only later rows or the count of nodes show sensors that begin with gaps. */
  private static RawTable withHeader(RawTable found, Demand demand, TableSettings settings) {
    RawTable table = HeaderGuess.settle(found, demand.nodes(), settings.header());
    Optional<Row> header = table.header();
    if (header.isPresent()) {
      // % is part of a name such as %RH, but ROS begins its header with %time.
      boolean marked =
          header.get().mark().equals("%")
              && !Vocabulary.namesTime(table.name(0))
              && demand.knownIds().find(table.name(0)) < 0;
      return marked ? table.named(header.get().uncommented().ids(0, table.width())) : table;
    }
    int written = table.sample().get(0).width();
    int needed =
        (int) IntStream.range(0, written).takeWhile(table::isText).count()
            + demand.counted().allIds().size();
    int filled = written > table.width() ? RawTable.extent(new Sample(table).rows(), written) : 0;
    return table.withWidth(
        Math.max(Math.max(table.width(), filled), needed <= written ? needed : 0));
  }

  /** An array without names has only its size to go by. */
  private TableLayout bare(Variable.Dense array) {
    Nodes nodes = demand.counted();
    boolean fits = Ids.isOneEach(nodes, array.columns());
    if (settings.transpose().use().isPresent() || (!fits && Ids.isOneEach(nodes, array.rows()))) {
      return byNode.bare(settings.transpose().use().isPresent() || array.columns() == 1);
    }
    if (fits && array.rows() == array.columns()) {
      sample
          .table()
          .origin()
          .note("it is square; took a row for a signal", Hint.of("see {}", Remedy.TRANSPOSE));
    }
    return layout();
  }

  /** Weighs the three shapes, from the strongest evidence to the weakest. */
  private TableLayout layout() {
    if (settings.transpose().use().isPresent()) {
      return byNode
          .layout(Verdict.GIVEN)
          .orElseThrow(
              () ->
                  sample
                      .table()
                      .origin()
                      .refusal(
                          "it has no row for each of the " + demand.nodes().size() + " nodes",
                          Hint.of("{} needs that", Remedy.TRANSPOSE)));
    }
    // One setting serves all files, so an id column is not meant for a table of known nodes.
    boolean idsGiven =
        !wide.namesNodes() && sample.names().firstOf(settings.idColumn().peek()).isPresent();
    if (settings.sensors().peek().isPresent() && !idsGiven) {
      return wide.layout();
    }
    Optional<LongSniffer.Guess> tall =
        LongSniffer.find(sample, demand, settings, idsGiven, wide.fitsKnownNodes());
    Predicate<LongSniffer.Guess> hasValue =
        guess -> guess.layout().columnsOf(Role.READING).size() == 1;
    Function<Predicate<LongSniffer.Guess>, Optional<TableLayout>> longIf =
        test -> tall.filter(test).map(LongSniffer.Guess::take);
    return longIf
        .apply(hasValue.and(LongSniffer.Guess::isCertain))
        .or(() -> byNode.underCountingHeader())
        .or(() -> wide.namesNodes() ? Optional.of(wide.layout()) : Optional.empty())
        .or(
            () ->
                longIf.apply(
                    hasValue.or(
                        guess -> guess.repeatsNodes() && (idsGiven || !wide.fitsKnownNodes()))))
        .or(() -> idsGiven ? byNode.layout(Verdict.GIVEN) : Optional.empty())
        .or(
            () ->
                wide.fits()
                    ? byNode.despiteItsWidth()
                    : byNode.layout("only its rows are as many as the nodes"))
        .orElseGet(wide::layout);
  }
}
