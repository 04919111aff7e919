package org.gfrft.io.sniff;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Lookahead;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.sniff.TableLayout.Shape;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.Given;
import org.gfrft.io.source.Origin;

/**
 * Finds the layout of a table of signals. What the user has said comes first, then what the cells
 * show, and only then what the names suggest.
 */
public final class Sniffer {
  private Sniffer() {}

  /** Returns the layout of a variable that {@link Variables#choose} gave. */
  public static TableLayout sniff(
      Variables file, Variable variable, Demand demand, TableSettings settings, Flaws flaws) {
    Lookahead sheet = new Lookahead(file.rows(variable));
    CellRules cells =
        new CellRules(sheet, settings.missing().use().orElse(List.of()), demand.knownIds());
    Predicate<Row> known = row -> HeaderGuess.isKnown(row, demand.knownIds());
    RawTable found = RawTable.of(file.originOf(variable), sheet.map(cells), variable, known);
    RawTable headed =
        variable instanceof Variable.Sheet ? HeaderGuess.settle(found, demand, settings) : found;
    HeaderRows levels = HeaderRows.of(headed, demand.knownIds(), settings);
    RawTable table =
        RowFilter.apply(levels.table(), settings.where().use().orElse(Map.of()), flaws);
    Sample sample = new Sample(table, demand, settings);
    WideSniffer wide = new WideSniffer(sample, levels, cells.units());
    ByNodeSniffer byNode = new ByNodeSniffer(sample);
    Optional<TableLayout> array =
        variable instanceof Variable.Dense dense ? byNode.bare(dense) : Optional.empty();
    TableLayout layout = array.orElseGet(() -> choose(sample, wide, byNode));
    useSettings(layout, settings);
    return layout;
  }

  /** Weighs the three shapes, from the strongest evidence to the weakest. */
  private static TableLayout choose(Sample sample, WideSniffer wide, ByNodeSniffer byNode) {
    if (sample.settings.transpose().use().isPresent()) {
      String lack = "it has no row for each of the " + sample.demand.nodes().size() + " nodes";
      Hint why = Hint.of("{} needs that", Remedy.TRANSPOSE);
      return byNode
          .layout(Origin.AS_GIVEN)
          .orElseThrow(() -> sample.table.origin().refusal(lack, why));
    }
    // One setting serves all files, so an id column is not meant for a table of known nodes.
    boolean idsGiven = sample.ids().isPresent() && !wide.namesNodes();
    if (sample.sensors().isPresent() && !idsGiven) {
      return wide.layout();
    }
    if (sample.settings.idColumn().isUnused() && !idsGiven && !wide.fitsKnownNodes()) {
      // No file has had the column, and a guess in its place might mix the nodes.
      new ColumnNames(sample.table.names())
          .required(sample.settings.idColumn().use().orElseThrow().get(0), sample.table.origin());
    }
    Optional<TableLayout> tall = LongSniffer.find(sample, idsGiven, wide.fitsKnownNodes());
    boolean oneValue = tall.filter(found -> found.columnsOf(Role.READING).size() == 1).isPresent();
    return tall.filter(found -> oneValue && found.columns().stream().allMatch(Verdict::isObvious))
        .or(byNode::underCountingHeader)
        .or(() -> Optional.of(wide).filter(WideSniffer::namesNodes).map(WideSniffer::layout))
        .or(() -> tall.filter(any -> oneValue || idsGiven || !wide.fitsKnownNodes()))
        .or(() -> idsGiven ? byNode.layout(Origin.AS_GIVEN) : Optional.empty())
        .or(() -> wide.fits() ? byNode.despiteItsWidth() : byNode.layout(ByNodeSniffer.COUNT))
        .orElseGet(wide::layout);
  }

  /** Only the shape that has won shows which settings had an effect. */
  private static void useSettings(TableLayout layout, TableSettings settings) {
    boolean isLong = layout.shape() == Shape.LONG;
    Given<?> readings =
        isLong && settings.value().peek().isPresent() ? settings.value() : settings.sensors();
    if (readings.use().isEmpty() && !isLong) {
      settings.labels().use();
    }
    if (layout.shape() != Shape.BY_NODE) {
      settings.timeColumn().use();
    }
    if (layout.columns().contains(Verdict.given(Role.NODE))) {
      settings.idColumn().use();
    }
  }
}
