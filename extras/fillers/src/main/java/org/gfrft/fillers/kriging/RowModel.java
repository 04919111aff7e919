package org.gfrft.fillers.kriging;

import java.util.Map;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;

/** A way to estimate each row's gaps from that row's readings. */
interface RowModel {
  /** Returns estimates of the gaps of a table, which is as wide as the rows at work. */
  Estimates fill(Matrix table, Filler.Rows work, boolean needsDeviations, long seed);

  Map<String, Matrix> arrays();
}
