package org.gfrft.io.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.SignalStream;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.Stamp;

/** Finds how a file lays out its signals: wide, with a row for each node, or long. */
public final class TableReader {
  private final Demand request;
  private final Nodes nodes;
  private final Nodes counted;
  private final TableSettings settings;

  /** Prepares to read one table. */
  public TableReader(Demand request, TableSettings settings) {
    this.request = request;
    this.nodes = request.nodes();
    this.counted = request.counted();
    this.settings = settings;
  }

  /** Reads the top of the file's table, and returns its rows. */
  public SignalStream open(Variables file) {
    Variable variable = file.choose("the table of signals", this::fit);
    if (variable instanceof Variable.Dense array && isBare(array)) {
      boolean turn =
          settings.transpose()
              || (!Ids.isOneEach(counted, array.columns()) && Ids.isOneEach(counted, array.rows()));
      if (turn) {
        Origin origin = file.originOf(array);
        Matrix turned = array.read(origin).transpose();
        if (array.columns() > 1) {
          noteTurned(origin);
        }
        return reshaped(
            origin, Variable.Dense.of("", turned.rows(), turned.columns(), () -> turned));
      }
      if (array.rows() == array.columns() && Ids.isOneEach(counted, array.rows())) {
        file.originOf(array)
            .note("it is square; took a row for a signal", Hint.of("see {}", Remedy.TRANSPOSE));
      }
    }
    Ids ids = new Ids(nodes.allIds());
    RawTable raw =
        file.rawTable(
            variable, row -> Headers.namesNodes(row, nodes, ids) || Headers.isCommentedOut(row));
    raw.handleFlaws(new Flaws(raw.origin(), request.toleratesFlaws()));
    if (variable instanceof Variable.Sheet) {
      NumericHeader.settle(raw, nodes, settings.header());
    }
    Optional<HeaderRows> levels = settings.transpose() ? Optional.empty() : HeaderRows.of(raw);
    Optional<String> kind =
        settings.value().filter(name -> levels.isPresent() && levels.get().has(name));
    boolean wide =
        levels.isPresent()
            && (kind.isPresent()
                || LongTable.find(raw, nodes, settings.value())
                    .filter(LongTable::isCertain)
                    .isEmpty());
    RawTable flat = wide ? levels.get().flatten(nodes, kind) : raw;
    return layOut(
        RowFilter.apply(flat, settings.where()),
        kind.isPresent() ? Optional.empty() : settings.value());
  }

  private SignalStream layOut(RawTable raw, Optional<String> value) {
    if (settings.transpose()) {
      return turn(raw)
          .orElseThrow(
              () ->
                  raw.origin()
                      .refusal(
                          "it has no row for each of the " + nodes.size() + " nodes",
                          Hint.of("{} needs that", Remedy.TRANSPOSE)));
    }
    Optional<LongTable> found = LongTable.find(raw, nodes, value);
    Optional<LongTable> readings = found.filter(LongTable::hasValue);
    if (readings.isPresent() && (readings.get().isCertain() || value.isPresent())) {
      return Pivot.of(readings.get(), request, settings).match();
    }
    if (value.isPresent() && found.isEmpty()) {
      raw.origin()
          .note(
              "it is no long table, so the choice of "
                  + Origin.quote(value.get())
                  + " has no effect");
    }
    WideTable wide = new WideTable(raw, request, settings);
    return (countsSignals(raw) ? turn(raw) : Optional.<SignalStream>empty())
        .or(wide::byId)
        .or(() -> readings.map(table -> Pivot.of(table, request, settings).match()))
        .orElseGet(() -> withoutIdsAbove(wide, found.filter(LongTable::repeatsNodes)));
  }

  /** A header that merely counts the signals must not be matched to nodes that are counted too. */
  private boolean countsSignals(RawTable raw) {
    int first = raw.width() > 1 && Headers.namesLabel(raw, 0) ? 1 : 0;
    List<String> names = raw.header().map(row -> row.ids(first, raw.width())).orElse(List.of(""));
    return !Ids.isOneEach(counted, names.size())
        && (Ids.countFrom(0, names) || (first == 1 && Ids.countFrom(1, names)))
        && (first == 0 || Turning.idColumn(raw, nodes).isPresent());
  }

  private SignalStream withoutIdsAbove(WideTable wide, Optional<LongTable> unchosen) {
    RawTable raw = wide.raw();
    MatchByPosition positions = wide.positions();
    boolean couldBeWide =
        wide.takes(positions) && (!request.takesAnyNodes() || settings.labels().isPresent());
    if (unchosen.isPresent() && !couldBeWide) {
      throw unchosen.get().unchosen(settings.value());
    }
    if (!positions.fits()) {
      return turn(raw).orElseThrow(() -> wide.misfit(positions));
    }
    OptionalInt idColumn = Turning.idColumn(raw, nodes);
    boolean idsBeside = idColumn.isPresent() && !raw.isCounter(idColumn.getAsInt());
    boolean timesAbove = request.takesAnyNodes() && Stamp.isDate(raw.name(raw.width() - 1));
    return (idsBeside || timesAbove ? turn(raw) : Optional.<SignalStream>empty())
        .orElseGet(() -> wide.byPosition(positions));
  }

  private static boolean isBare(Variable.Dense array) {
    return array.ids().isEmpty() && array.index().isEmpty();
  }

  // A square array beside others is more likely the graph.
  private int fit(Variable variable) {
    if (variable instanceof Variable.Dense array) {
      boolean fits =
          !array.ids().isEmpty()
              || Ids.isOneEach(counted, array.columns())
              || Ids.isOneEach(counted, array.rows());
      return !fits ? 0 : array.rows() == array.columns() && array.ids().isEmpty() ? 1 : 2;
    }
    return variable instanceof Variable.Sheet ? 2 : 0;
  }

  private SignalStream reshaped(Origin origin, Variable.Dense array) {
    int labels = array.index().isPresent() ? 1 : 0;
    return new WideTable(
            RawTable.of(origin, array), request, settings.reshaped(labels, settings.dateOrder()))
        .match();
  }

  private Optional<SignalStream> turn(RawTable raw) {
    List<Row> sample = raw.sample();
    OptionalInt known =
        Turning.idColumn(raw, nodes).stream()
            .filter(column -> column < settings.labels().orElse(Integer.MAX_VALUE))
            .findFirst();
    if (sample.isEmpty()
        || (!settings.transpose() && known.isEmpty() && Stamp.isDate(sample.get(0).text(0)))) {
      return Optional.empty();
    }
    int labels = settings.labels().orElseGet(() -> Turning.labelColumns(raw, known));
    OptionalInt ids = known.isPresent() || labels == 0 ? known : OptionalInt.of(labels - 1);
    List<Integer> signals = IntStream.range(labels, raw.width()).boxed().toList();
    // A few numbers down the side may be an index or readings, unless there is one for each node.
    boolean certain =
        known.isPresent()
            && !raw.isCounter(known.getAsInt())
            && (raw.isText(known.getAsInt()) || Headers.namesLabel(raw, known.getAsInt()));
    return Turning.rows(raw, counted, certain || request.takesAnyNodes())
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
}
