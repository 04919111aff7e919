package org.gfrft.core.fill.check;

import java.util.BitSet;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.core.algebra.Statistics;
import org.gfrft.core.fill.time.Cells;

/** The readings that one check hides from the fillers. It grows as they are chosen. */
public final class Holdout {

  private final Matrix series;
  private final int[] left;
  private final BitSet hidden = new BitSet();
  private final BitSet scored = new BitSet();
  private final BitSet forecast = new BitSet();

  /** Why a reading is hidden. */
  public enum Role {
    /** It is scored. */
    SCORED,
    /** It is scored as a forecast. */
    FORECAST,
    /** It would give away a scored reading. */
    WITHHELD
  }

  public Holdout(Matrix series) {
    this.series = series;
    left = Observed.counts(series.transpose());
  }

  public Matrix series() {
    return series;
  }

  /** Returns how many of a sensor's readings are not hidden. */
  int left(int sensor) {
    return left[sensor];
  }

  /** Hides a reading, unless it is its sensor's last. Returns whether it was newly hidden. */
  public boolean hide(int sensor, int step, Role role) {
    return left[sensor] > 1 && take(sensor, step, role);
  }

  /** Hides all of a sensor's readings, and scores those at some steps. */
  public void hideSensor(int sensor, int[] steps) {
    for (int step : steps) {
      take(sensor, step, Role.SCORED);
    }
    for (int step = 0; step < series.columns(); step++) {
      take(sensor, step, Role.WITHHELD);
    }
  }

  private boolean take(int sensor, int step, Role role) {
    int cell = cell(sensor, step);
    if (hidden.get(cell) || Double.isNaN(series.get(sensor, step))) {
      return false;
    }
    hidden.set(cell);
    scored.set(cell, role != Role.WITHHELD);
    forecast.set(cell, role == Role.FORECAST);
    left[sensor]--;
    return true;
  }

  private int cell(int sensor, int step) {
    return step * series.rows() + sensor;
  }

  boolean hides(int sensor, int step) {
    return hidden.get(cell(sensor, step));
  }

  public boolean scores(int sensor, int step) {
    return scored.get(cell(sensor, step));
  }

  public boolean forecasts(int sensor, int step) {
    return forecast.get(cell(sensor, step));
  }

  /** Returns the series without the hidden readings. */
  public Matrix remaining() {
    Cells cells = this::hides;
    return cells.removedFrom(series);
  }

  /** Returns up to so many of the steps that have scored readings, evenly spaced. */
  public int[] steps(int most) {
    return Statistics.evenSample(
        scored.stream().map(cell -> cell / series.rows()).distinct().toArray(), most);
  }
}
