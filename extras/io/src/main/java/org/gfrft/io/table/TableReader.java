package org.gfrft.io.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.io.Gaps;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.RowSelection;
import org.gfrft.io.SignalStream;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.source.Origin;

/** Finds how a file lays out its signals: wide, with a row for each node, or long. */
public final class TableReader {
  private final Nodes nodes;
  private final TableSettings settings;
  private final RowSelection rows;
  private final Gaps gaps;

  /** Prepares to match a table to the given nodes. */
  public TableReader(Nodes nodes, TableSettings settings, RowSelection rows, Gaps gaps) {
    this.nodes = nodes;
    this.settings = settings;
    this.rows = rows;
    this.gaps = gaps;
  }

  /** Reads the top of the file's table, and returns its rows. */
  public SignalStream open(Variables file) {
    Variable variable = file.choose("the table of signals", this::fit);
    if (variable instanceof Variable.Dense array && isBare(array)) {
      boolean turn =
          settings.transpose() || (!nodes.fit(array.columns()) && nodes.fit(array.rows()));
      if (turn) {
        Origin origin = file.originOf(array);
        Matrix turned = array.read(origin).transpose();
        if (array.columns() > 1) {
          noteTurned(origin);
        }
        return reshaped(
            origin, Variable.Dense.of("", turned.rows(), turned.columns(), () -> turned));
      }
      if (array.rows() == array.columns() && nodes.fit(array.rows())) {
        file.originOf(array)
            .note("it is square; took a row for a signal", Hint.of("see {}", Remedy.TRANSPOSE));
      }
    }
    Ids ids = new Ids(nodes.allIds());
    RawTable raw = file.rawTable(variable, row -> Headers.namesNodes(row, nodes, ids));
    if (variable instanceof Variable.Sheet) {
      NumericHeader.settle(raw, nodes, settings.header());
    }
    if (settings.transpose()) {
      return turn(raw)
          .orElseThrow(
              () ->
                  raw.origin()
                      .refusal(
                          "it has no row for each of the " + nodes.size() + " nodes",
                          Hint.of("{} needs that", Remedy.TRANSPOSE)));
    }
    Optional<LongTable> readings = LongTable.find(raw, nodes);
    Function<LongTable, SignalStream> pivot =
        table -> reshaped(raw.origin(), table.pivot(raw, settings));
    return readings
        .filter(table -> table.isDeclared(raw))
        .map(pivot)
        .or(() -> countsSignals(raw) ? turn(raw) : Optional.empty())
        .or(() -> byId(raw))
        .or(() -> readings.map(pivot))
        .orElseGet(() -> withoutIdsAbove(raw, Turning.idColumn(raw, nodes)));
  }

  /** A header that merely counts the signals must not be matched to nodes that are counted too. */
  private boolean countsSignals(RawTable raw) {
    int first = raw.width() > 1 && Headers.namesLabel(raw, 0) ? 1 : 0;
    List<String> names = raw.header().map(row -> row.ids(first, raw.width())).orElse(List.of(""));
    return !nodes.fit(names.size())
        && (Ids.countFrom(0, names) || (first == 1 && Ids.countFrom(1, names)))
        && (first == 0 || Turning.idColumn(raw, nodes).isPresent());
  }

  private SignalStream withoutIdsAbove(RawTable raw, OptionalInt idColumn) {
    MatchByPosition positions = new MatchByPosition(raw, nodes, settings.labels());
    if (!positions.fits()) {
      return turn(raw).orElseThrow(() -> misfit(raw, positions));
    }
    boolean idsBeside = idColumn.isPresent() && !raw.isCounter(idColumn.getAsInt());
    return (idsBeside ? turn(raw) : Optional.<SignalStream>empty())
        .orElseGet(() -> byPosition(raw, positions));
  }

  private static boolean isBare(Variable.Dense array) {
    return array.ids().isEmpty() && array.index().isEmpty();
  }

  // A square array beside others is more likely the graph.
  private int fit(Variable variable) {
    if (variable instanceof Variable.Dense array) {
      boolean fits =
          !array.ids().isEmpty() || nodes.fit(array.columns()) || nodes.fit(array.rows());
      return !fits ? 0 : array.rows() == array.columns() && array.ids().isEmpty() ? 1 : 2;
    }
    return variable instanceof Variable.Sheet ? 2 : 0;
  }

  private boolean wantsIds(RawTable raw) {
    return nodes.isNamed() && raw.header().isPresent() && !settings.byPosition();
  }

  private Optional<SignalStream> byId(RawTable raw) {
    return wantsIds(raw)
        ? MatchById.of(raw, nodes, settings, gaps).map(match -> stream(raw, match))
        : Optional.empty();
  }

  private SignalStream byPosition(RawTable raw, MatchByPosition positions) {
    if (!positions.fits() || wantsIds(raw)) {
      throw misfit(raw, positions);
    }
    return stream(raw, positions.match());
  }

  private SignalStream stream(RawTable raw, ColumnMatch match) {
    return new TableStream(raw, match, rows, settings, gaps);
  }

  private SignalStream reshaped(Origin origin, Variable.Dense array) {
    RawTable raw = RawTable.of(origin, array);
    TableReader reader = new TableReader(nodes, settings.reshaped(), rows, gaps);
    OptionalInt labels = OptionalInt.of(array.index().isPresent() ? 1 : 0);
    return reader
        .byId(raw)
        .orElseGet(() -> reader.byPosition(raw, new MatchByPosition(raw, nodes, labels)));
  }

  private Optional<SignalStream> turn(RawTable raw) {
    List<Row> sample = raw.sample();
    if (sample.isEmpty() || (!settings.transpose() && TimeStamps.isDate(sample.get(0).text(0)))) {
      return Optional.empty();
    }
    OptionalInt known =
        Turning.idColumn(raw, nodes).stream()
            .filter(column -> column < settings.labels().orElse(Integer.MAX_VALUE))
            .findFirst();
    int labels = settings.labels().orElseGet(() -> Turning.labelColumns(raw, known));
    OptionalInt ids = known.isPresent() || labels == 0 ? known : OptionalInt.of(labels - 1);
    List<Integer> signals = IntStream.range(labels, raw.width()).boxed().toList();
    // A few numbers down the side may be an index or readings, unless there is one for each node.
    boolean certain =
        known.isPresent()
            && !raw.isCounter(known.getAsInt())
            && (raw.isText(known.getAsInt()) || Headers.namesLabel(raw, known.getAsInt()));
    return Turning.rows(raw, nodes, certain)
        .filter(all -> !signals.isEmpty())
        .map(
            all -> {
              boolean index = known.isEmpty() && ids.isPresent() && raw.isCounter(ids.getAsInt());
              noteTurned(raw.origin());
              if (known.isEmpty() && labels == 1 && raw.header().isEmpty() && !raw.isText(0)) {
                raw.origin()
                    .note(
                        "took column 1 for node ids",
                        Hint.of("{} 0 reads it as a signal", Remedy.LABELS));
              }
              return reshaped(
                  raw.origin(),
                  Turning.turn(
                      raw, all, index ? OptionalInt.empty() : ids, signals, settings.missing()));
            });
  }

  private void noteTurned(Origin origin) {
    if (!settings.transpose()) {
      origin.note("it has a row for each node, so it was turned");
    }
  }

  private BadInputException misfit(RawTable raw, MatchByPosition positions) {
    List<String> names = positions.names();
    if (names.isEmpty()) {
      return raw.origin().refusal("there are no rows of numbers");
    }
    if (positions.fits()) {
      return MatchById.mismatch(raw.origin(), names, nodes.ids());
    }
    String strangers = wantsIds(raw) ? ", and no node is called " + Origin.list(names) : "";
    String cause =
        "it has "
            + Origin.count(names.size(), "column")
            + " of readings for "
            + nodes.allIds().size()
            + " nodes"
            + strangers
            + (nodes.isNamed() && names.size() > nodes.allIds().size()
                ? " (an edge list names a node without edges by a self-loop)"
                : "");
    int labels = positions.labelColumns().size() + 1;
    return nodes.fit(names.size() - 1L)
        ? raw.origin()
            .refusal(cause, Hint.of("if the first holds labels, say {} " + labels, Remedy.LABELS))
        : raw.origin().refusal(cause);
  }
}
