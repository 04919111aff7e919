package org.gfrft.io;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.sniff.Demand;
import org.gfrft.io.table.Census;

/**
 * The settings with which one table is read.
 *
 * @since 1.1
 */
public final class TableReading {
  private final DataReader reader;
  private final Function<TableReading, SignalStream> opener;
  private RowSelection rows = RowSelection.ALL;
  private Gaps gaps = Gaps.REFUSED;
  private boolean live;

  TableReading(DataReader reader, Function<TableReading, SignalStream> opener) {
    this.reader = reader;
    this.opener = opener;
  }

  /** Takes only some rows. */
  public TableReading rows(RowSelection rows) {
    this.rows = rows;
    return this;
  }

  /** Says whether readings may be missing. By default they may not. */
  public TableReading gaps(Gaps gaps) {
    this.gaps = gaps;
    return this;
  }

  /**
   * Says that text from a pipe may come slowly. Its layout is then found from the lines that have
   * arrived, and a block waits for no later row than its own. If {@link #gaps} are allowed, a cell
   * or a row that cannot be read then becomes a gap with a note, and no cell spans lines.
   */
  public TableReading live(boolean live) {
    this.live = live;
    return this;
  }

  /** Opens the table, to be read in blocks. */
  public SignalStream stream() {
    return opener.apply(this);
  }

  /** Reads the table whole. */
  public SignalTable read() {
    return stream().readAll();
  }

  /**
   * Reads the table, with any gaps, and returns what was understood of it. A refusal is part of the
   * result.
   *
   * @since 1.2
   */
  public Inspection inspect() {
    return reader.inspect(
        () -> {
          SignalStream stream =
              new TableReading(reader, opener).rows(rows).gaps(Gaps.ALLOWED).stream();
          Census census = new Census(stream);
          return new Inspection(
              census.facts(), census.sensors(), Optional.of(stream.nodes()), Optional.empty());
        });
  }

  boolean isLive() {
    return live;
  }

  Demand request(Nodes nodes, List<String> ids) {
    // The table hands its nodes on, and a second table must not cut them further.
    return new Demand(
        nodes.awaitingTable(false),
        new Ids(nodes.isNamed() ? nodes.allIds() : List.of()),
        nodes.isResorted(),
        nodes.awaitsTable(),
        nodes.isOfGraph(),
        live,
        ids,
        rows,
        gaps);
  }
}
