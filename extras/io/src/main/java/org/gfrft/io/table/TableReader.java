package org.gfrft.io.table;

import org.gfrft.io.Nodes;
import org.gfrft.io.SignalStream;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.sniff.Demand;
import org.gfrft.io.sniff.Sniffer;
import org.gfrft.io.sniff.TableLayout;
import org.gfrft.io.sniff.TableSettings;
import org.gfrft.io.source.Flaws;

/** Reads a table of signals as its layout says. */
public final class TableReader {
  private final Demand demand;
  private final TableSettings settings;

  /** Prepares to read one table. */
  public TableReader(Demand demand, TableSettings settings) {
    this.demand = demand;
    this.settings = settings;
  }

  /** Reads the top of the file's table, and returns its rows. */
  public SignalStream open(Variables file) {
    Variable variable = file.choose("the table of signals", this::fit);
    Flaws flaws = new Flaws(file.originOf(variable), demand.toleratesFlaws());
    TableLayout layout = Sniffer.sniff(file, variable, demand, settings, flaws);
    layout.report();
    WideTable wide =
        switch (layout.shape()) {
          case WIDE -> WideTable.of(layout, demand, settings, flaws);
          case BY_NODE -> Turning.of(layout, settings, flaws);
          case LONG -> Pivot.of(layout, settings, flaws);
        };
    Demand own = layout.shape() == TableLayout.Shape.LONG ? demand.withoutIds() : demand;
    return new TableStream(wide, ColumnMatch.of(wide, own, settings), demand, settings, flaws);
  }

  // A square array beside others is more likely the graph.
  private int fit(Variable variable) {
    if (variable instanceof Variable.Dense array) {
      Nodes counted = demand.counted();
      boolean fits =
          !array.ids().isEmpty()
              || Ids.isOneEach(counted, array.columns())
              || Ids.isOneEach(counted, array.rows());
      return !fits ? 0 : array.rows() == array.columns() && array.ids().isEmpty() ? 1 : 2;
    }
    return variable instanceof Variable.Sheet ? 2 : 0;
  }
}
