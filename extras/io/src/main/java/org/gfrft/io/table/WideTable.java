package org.gfrft.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.SignalStream;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.TimeColumns;

/** A table with a row for each signal, whose columns are still to be matched to the nodes. */
record WideTable(RawTable raw, Demand request, TableSettings settings) {
  /** Returns the signals, matched by id where that can be done and else by position. */
  SignalStream match() {
    return byId().orElseGet(() -> byPosition(positions()));
  }

  /** Returns whether the columns may be matched by their order. */
  boolean takes(MatchByPosition positions) {
    return positions.fits() && !(wantsIds() && request.ids().isEmpty());
  }

  /** Returns the signals, if the header names nodes. */
  Optional<SignalStream> byId() {
    return wantsIds()
        ? MatchById.of(raw, request, settings.labels()).map(this::stream)
        : Optional.empty();
  }

  /** Returns the columns that hold readings, if their order is all there is to go by. */
  MatchByPosition positions() {
    return new MatchByPosition(raw, request.counted(), settings.labels());
  }

  /** Returns the signals, with the columns in the order of the nodes or of the given ids. */
  SignalStream byPosition(MatchByPosition positions) {
    if (!takes(positions)) {
      throw misfit(positions);
    }
    if (request.ids().isEmpty()) {
      return stream(positions.match(request.nodes(), request.resorted()));
    }
    positions.rename(request.ids());
    if (request.nodes().isNamed()) {
      return stream(MatchById.of(raw, request, positions.leading()).orElseThrow());
    }
    return stream(positions.match(request.nodes(), false));
  }

  /** A header that only counts the columns gives way to the ids that the user named. */
  private boolean wantsIds() {
    return request.nodes().isNamed()
        && raw.header().isPresent()
        && !settings.byPosition()
        && (request.ids().isEmpty() || !Headers.counts(raw));
  }

  /** Rows of one time that a word tells apart are likely to be of several quantities. */
  private void noteSharedTimes(List<Integer> labels) {
    List<Row> rows = raw.sample();
    List<Integer> time =
        TimeColumns.find(
                labels.stream().map(raw::name).toList(),
                rows.stream().map(row -> row.texts(labels)).toList())
            .map(found -> found.columns().stream().map(labels::get).toList())
            .orElse(List.of());
    List<Integer> words =
        labels.stream()
            .filter(
                column ->
                    !time.contains(column)
                        && raw.isText(column)
                        && !OtherColumns.namesQuantity(raw.name(column)))
            .toList();
    OtherColumns others = new OtherColumns(raw, words, settings);
    rows.forEach(others::watch);
    IntStream.range(1, time.isEmpty() ? 0 : rows.size())
        .filter(i -> rows.get(i).texts(time).equals(rows.get(i - 1).texts(time)))
        .mapToObj(i -> others.difference(rows.get(i), rows.get(i - 1)))
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(
            columns ->
                raw.origin()
                    .note("rows of the same time differ in " + columns, OtherColumns.CHOOSE));
  }

  private SignalStream stream(ColumnMatch match) {
    if (match.labelColumns().size() > 1) {
      noteSharedTimes(match.labelColumns());
    }
    return new TableStream(raw, match, request.rows(), settings, request.gaps());
  }

  /** Returns the refusal of columns that fit the nodes neither by id nor by position. */
  BadInputException misfit(MatchByPosition positions) {
    Nodes nodes = request.counted();
    Origin origin = raw.origin();
    List<String> names = positions.names();
    if (names.isEmpty()) {
      return origin.refusal("there are no rows of numbers");
    }
    if (positions.fits()) {
      return origin.refusal(MatchById.mismatch(names, nodes.ids()), Ids.BY_POSITION);
    }
    String cause =
        "it has "
            + Origin.count(names.size(), "column")
            + " of readings for "
            + Origin.count(nodes.allIds().size(), request.ids().isEmpty() ? "node" : "id")
            + (wantsIds() ? ", and no node is called " + Origin.list(names) : "")
            + (nodes.isNamed() && names.size() > nodes.allIds().size()
                ? " (an edge list names a node without edges by a self-loop)"
                : "");
    int labels = positions.labelColumns().size() + 1;
    return Ids.isOneEach(nodes, names.size() - 1L)
        ? origin.refusal(
            cause, Hint.of("if the first holds labels, say {} " + labels, Remedy.LABELS))
        : origin.refusal(cause);
  }
}
