package org.gfrft.io;

import java.util.function.Function;
import org.gfrft.io.table.TableReader;
import org.gfrft.io.table.TableSettings;

/**
 * The settings with which one table is read.
 *
 * @since 1.1
 */
public final class TableReading {
  private final Function<TableReading, SignalStream> opener;
  private RowSelection rows = RowSelection.ALL;
  private Gaps gaps = Gaps.REFUSED;

  TableReading(Function<TableReading, SignalStream> opener) {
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

  /** Opens the table, to be read in blocks. */
  public SignalStream stream() {
    return opener.apply(this);
  }

  /** Reads the table whole. */
  public SignalTable read() {
    return stream().readAll();
  }

  TableReader reader(Nodes nodes, TableSettings settings) {
    return new TableReader(nodes, settings, rows, gaps);
  }
}
