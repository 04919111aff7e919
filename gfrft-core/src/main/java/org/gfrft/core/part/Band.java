package org.gfrft.core.part;

/** One of the bands of a transform along time. */
public record Band(TimeTransform time, int index) {
  /** Rows as they are. */
  public static final Band ALONE = new Band(TimeTransform.NONE, 0);

  /** Returns B. */
  public int rows() {
    return time.rows();
  }

  /** Returns the band's share in a block's row. */
  public double weight(int row) {
    return time.weights().get(index, row);
  }
}
