package org.gfrft.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.operator.Accuracy;
import org.gfrft.core.part.BlockRows;
import org.gfrft.core.part.Division;
import org.gfrft.core.part.Part;
import org.gfrft.core.part.Tile;
import org.gfrft.core.part.Tiling;
import org.gfrft.core.part.TimeTransform;

/** An experiment's signals, divided among tiles and bands. */
final class DividedSignals {
  private final Division division;
  private final Experiment experiment;
  private final LinearAlgebra algebra;
  private final int[] blocks;
  private final int[] alone;
  private final Errors power;

  DividedSignals(Division division, Experiment experiment, LinearAlgebra algebra) {
    this.division = division;
    this.experiment = experiment;
    this.algebra = algebra;
    int size = division.time().rows();
    blocks = BlockRows.blocks(size, experiment.times().row(0));
    alone = BlockRows.alone(size, blocks, experiment.signals().rows());
    if (size > 1 && blocks.length == 0) {
      throw new BadInputException(
          "the signals have no " + size + " evenly spaced rows to make a block of");
    }
    double[] byRow = Norms.columnMeanSquares(experiment.signals().transpose());
    for (int start : blocks) {
      Arrays.fill(
          byRow, start, start + size, Arrays.stream(byRow, start, start + size).sum() / size);
    }
    power = new Errors(new double[][] {byRow}, Accuracy.FULL);
  }

  Tiling tiling() {
    return division.tiling();
  }

  LinearAlgebra algebra() {
    return algebra;
  }

  /** Returns each row's mean square; for the rows of a block, their mean. */
  Errors power() {
    return power;
  }

  /** Returns those of a tile's parts that have signals. */
  List<PartSignals> of(Tile tile) {
    double mean = power.mean(Errors.ALL);
    Matrix own = tile.columnsOf(experiment.signals());
    List<Matrix> byBand = division.time().bands(own, blocks, algebra);
    List<PartSignals> parts = new ArrayList<>();
    for (Part part : division.parts(tile)) {
      if (!part.isAlone()) {
        parts.add(new PartSignals(part, byBand.get(part.band().index()), blocks, experiment, mean));
      } else if (alone.length > 0) {
        parts.add(
            new PartSignals(
                part,
                TimeTransform.NONE.bands(own, alone, algebra).get(0),
                alone,
                experiment,
                mean));
      }
    }
    return parts;
  }

  /** Returns the number of parts in each tile. */
  int partsInATile() {
    return (blocks.length == 0 ? 0 : division.time().rows()) + (alone.length == 0 ? 0 : 1);
  }

  /**
   * Returns whether a part counts towards the history's order. Rows left over from blocks do not.
   */
  boolean validates(Part part) {
    return part.validated() && part.band().rows() == division.time().rows();
  }
}
