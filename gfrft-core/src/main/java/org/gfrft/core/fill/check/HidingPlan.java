package org.gfrft.core.fill.check;

import java.util.Optional;
import org.gfrft.api.Matrix;

/** Says which gaps are to be filled, and which readings to hide in their image. */
public interface HidingPlan {
  /** Returns the steps whose gaps are to be filled now, ascending. */
  int[] wanted();

  /** Returns how many gaps of each kind to prepare for, given the kinds that the series have. */
  double[] gaps(GapKinds present);

  /** Returns the series with gaps like those to be filled, for the estimators to object to. */
  Matrix example();

  /** Returns the trial of some number from 0, unless the readings hidden so far are enough. */
  Optional<HidingTrial> trial(int index, int hidden);
}
