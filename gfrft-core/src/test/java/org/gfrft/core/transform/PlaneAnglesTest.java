package org.gfrft.core.transform;

import static org.gfrft.core.Examples.ALGEBRA;
import static org.gfrft.core.Examples.assertClose;
import static org.gfrft.core.Examples.product;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.core.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaneAnglesTest {
  private static final double ANGLE = 0.8;
  private static final Matrix AXES = ALGEBRA.svd(Examples.random(5, 5, 1)).left();

  /** Returns two planes of one angle and a still axis, with the planes mixed by another angle. */
  private static PlaneAngles planes(double mixing) {
    List<double[]> axes = new ArrayList<>();
    for (double[] mix :
        new double[][] {
          {Math.cos(mixing), Math.sin(mixing)}, {-Math.sin(mixing), Math.cos(mixing)}
        }) {
      axes.add(AXES.selectColumns(0, 2).times(mix));
      axes.add(AXES.selectColumns(1, 3).times(mix));
    }
    axes.add(AXES.column(4));
    return new PlaneAngles(new Planes(axes, List.of(ANGLE, ANGLE)), ALGEBRA);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 2, 3})
  void planesOfOneAngleAreSplitAlikeHoweverTheyWereFound(double mixing) {
    double[] turns = {0.2, 1.9};

    assertClose(planes(mixing).matrix(turns), planes(0).matrix(turns), 1e-13);
  }

  @Test
  void theNewPlanesStillGiveTheSameRotation() {
    Matrix schur =
        Matrix.of(
            5,
            5,
            (i, j) ->
                i == 4 || j == 4
                    ? (i == j ? 1 : 0)
                    : i == j ? Math.cos(ANGLE) : i / 2 == j / 2 ? (i - j) * Math.sin(ANGLE) : 0);
    PlaneAngles planes = planes(1);

    assertClose(
        planes.matrix(planes.atOrderOne()), product(AXES, product(schur, AXES.transpose())), 1e-13);
  }
}
