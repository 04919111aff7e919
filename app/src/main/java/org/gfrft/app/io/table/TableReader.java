package org.gfrft.app.io.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.app.io.shape.Grid;
import org.gfrft.app.io.shape.Ids;
import org.gfrft.app.io.shape.Nodes;
import org.gfrft.app.io.shape.Row;
import org.gfrft.app.io.shape.Variable;
import org.gfrft.app.io.shape.Variables;
import org.gfrft.app.io.source.Origin;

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
        file.originOf(array).note("it is square; took a row for a signal, see --transpose");
      }
    }
    Ids ids = new Ids(nodes.allIds());
    Grid grid = file.grid(variable, row -> Headers.namesNodes(row, nodes, ids));
    if (variable instanceof Variable.Sheet) {
      NumericHeader.settle(grid, nodes, settings.header());
    }
    if (settings.transpose()) {
      return turn(grid)
          .orElseThrow(
              () ->
                  grid.origin()
                      .refusal(
                          "--transpose needs a row for each of the " + nodes.size() + " nodes"));
    }
    Optional<LongTable> readings = LongTable.find(grid, nodes);
    Function<LongTable, SignalStream> pivot =
        table -> reshaped(grid.origin(), table.pivot(grid, settings));
    return readings
        .filter(table -> table.isDeclared(grid))
        .map(pivot)
        .or(() -> countsSignals(grid) ? turn(grid) : Optional.empty())
        .or(() -> byId(grid))
        .or(() -> readings.map(pivot))
        .orElseGet(() -> withoutIdsAbove(grid, Turning.idColumn(grid, nodes)));
  }

  /** A header that merely counts the signals must not be matched to nodes that are counted too. */
  private boolean countsSignals(Grid grid) {
    int first = grid.width() > 1 && Headers.namesLabel(grid, 0) ? 1 : 0;
    List<String> names = grid.header().map(row -> row.ids(first, grid.width())).orElse(List.of(""));
    return !nodes.fit(names.size())
        && (Ids.countFrom(0, names) || (first == 1 && Ids.countFrom(1, names)))
        && (first == 0 || Turning.idColumn(grid, nodes).isPresent());
  }

  private SignalStream withoutIdsAbove(Grid grid, OptionalInt idColumn) {
    MatchByPosition positions = new MatchByPosition(grid, nodes, settings.labels());
    if (!positions.fits()) {
      return turn(grid).orElseThrow(() -> misfit(grid, positions));
    }
    boolean idsBeside = idColumn.isPresent() && !grid.isCounter(idColumn.getAsInt());
    return (idsBeside ? turn(grid) : Optional.<SignalStream>empty())
        .orElseGet(() -> byPosition(grid, positions));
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

  private boolean wantsIds(Grid grid) {
    return nodes.isNamed() && grid.header().isPresent() && !settings.byPosition();
  }

  private Optional<SignalStream> byId(Grid grid) {
    return wantsIds(grid)
        ? MatchById.of(grid, nodes, settings, gaps).map(match -> stream(grid, match))
        : Optional.empty();
  }

  private SignalStream byPosition(Grid grid, MatchByPosition positions) {
    if (!positions.fits() || wantsIds(grid)) {
      throw misfit(grid, positions);
    }
    return stream(grid, positions.match());
  }

  private SignalStream stream(Grid grid, ColumnMatch match) {
    return new SignalStream(grid, match, rows, settings, gaps);
  }

  private SignalStream reshaped(Origin origin, Variable.Dense array) {
    Grid grid = Grid.of(origin, array);
    TableReader reader = new TableReader(nodes, settings.reshaped(), rows, gaps);
    OptionalInt labels = OptionalInt.of(array.index().isPresent() ? 1 : 0);
    return reader
        .byId(grid)
        .orElseGet(() -> reader.byPosition(grid, new MatchByPosition(grid, nodes, labels)));
  }

  private Optional<SignalStream> turn(Grid grid) {
    List<Row> sample = grid.sample();
    if (sample.isEmpty() || (!settings.transpose() && TimeStamps.isDate(sample.get(0).text(0)))) {
      return Optional.empty();
    }
    OptionalInt known =
        Turning.idColumn(grid, nodes).stream()
            .filter(column -> column < settings.labels().orElse(Integer.MAX_VALUE))
            .findFirst();
    int labels = settings.labels().orElseGet(() -> Turning.labelColumns(grid, known));
    OptionalInt ids = known.isPresent() || labels == 0 ? known : OptionalInt.of(labels - 1);
    List<Integer> signals = IntStream.range(labels, grid.width()).boxed().toList();
    // A few numbers down the side may be an index or readings, unless there is one for each node.
    boolean certain =
        known.isPresent()
            && !grid.isCounter(known.getAsInt())
            && (grid.isText(known.getAsInt()) || Headers.namesLabel(grid, known.getAsInt()));
    return Turning.rows(grid, nodes, certain)
        .filter(all -> !signals.isEmpty())
        .map(
            all -> {
              boolean index = known.isEmpty() && ids.isPresent() && grid.isCounter(ids.getAsInt());
              noteTurned(grid.origin());
              if (known.isEmpty() && labels == 1 && grid.header().isEmpty() && !grid.isText(0)) {
                grid.origin().note("took column 1 for node ids; --labels 0 reads it as a signal");
              }
              return reshaped(
                  grid.origin(),
                  Turning.turn(
                      grid, all, index ? OptionalInt.empty() : ids, signals, settings.missing()));
            });
  }

  private void noteTurned(Origin origin) {
    if (!settings.transpose()) {
      origin.note("it has a row for each node, so it was turned");
    }
  }

  private BadInputException misfit(Grid grid, MatchByPosition positions) {
    List<String> names = positions.names();
    if (names.isEmpty()) {
      return grid.origin().refusal("there are no rows of numbers");
    }
    if (positions.fits()) {
      return MatchById.mismatch(grid.origin(), names, nodes.ids());
    }
    String strangers = wantsIds(grid) ? ", and no node is called " + Origin.list(names) : "";
    String hint =
        nodes.fit(names.size() - 1L)
            ? "; if the first holds labels, say --labels " + (positions.labelColumns().size() + 1)
            : "";
    return grid.origin()
        .refusal(
            "it has "
                + Origin.count(names.size(), "column")
                + " of readings for "
                + nodes.allIds().size()
                + " nodes"
                + strangers
                + hint
                + (nodes.isNamed() && names.size() > nodes.allIds().size()
                    ? " (an edge list names a node without edges by a self-loop)"
                    : ""));
  }
}
