package org.gfrft.core.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gfrft.api.Vectors;

/**
 * Limited-memory BFGS with a backtracking line search (Liu and Nocedal, 1989). Neither ojAlgo nor
 * Commons Math has it. It returns the best point so far, so stopping early is safe.
 */
public final class Lbfgs {
  private static final int MEMORY = 10;

  /** A step has to gain this share of what the slope promises (Armijo's rule). */
  private static final double SUFFICIENT = 1e-4;

  private static final int MOST_HALVINGS = 8;

  /** A function's value and gradient at one point. */
  public interface Point {
    double value();

    /** Is asked only at points that are accepted. */
    double[] gradient();
  }

  /** One past step s, and the change y that it made to the gradient. */
  private static final class Step {
    final double[] moved;
    final double[] change;
    final double curvature;

    Step(double[] moved, double[] change) {
      this.moved = moved;
      this.change = change;
      curvature = Vectors.dot(moved, change);
    }
  }

  private Lbfgs() {}

  /** Descends from a start, until {@value #MEMORY} steps together gain less than a tolerance. */
  public static double[] minimise(
      Function<double[], Point> function, double[] start, double tolerance, int mostSteps) {
    List<Step> past = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    double[] at = start;
    Point point = function.apply(at);
    double[] gradient = point.gradient();
    for (int step = 0; step < mostSteps; step++) {
      values.add(point.value());
      double[] direction = direction(gradient, past);
      double slope = Vectors.dot(direction, gradient);
      if (!(slope < 0)
          || (step >= MEMORY && values.get(step - MEMORY) - point.value() < tolerance)) {
        break;
      }
      double length = 2;
      double[] next;
      Point there;
      int halvings = 0;
      do {
        if (halvings++ > MOST_HALVINGS) {
          return at;
        }
        length /= 2;
        next = at.clone();
        Vectors.addMultiple(next, length, direction);
        there = function.apply(next);
      } while (!(there.value() <= point.value() + SUFFICIENT * length * slope));
      double[] nextGradient = there.gradient();
      double[] change = nextGradient.clone();
      Vectors.addMultiple(change, -1, gradient);
      remember(past, new Step(Vectors.scaled(direction, length), change));
      at = next;
      point = there;
      gradient = nextGradient;
    }
    return at;
  }

  private static void remember(List<Step> past, Step step) {
    if (step.curvature > 0) {
      past.add(step);
    }
    if (past.size() > MEMORY) {
      past.remove(0);
    }
  }

  /** The two-loop recursion. The first direction has length 1. */
  private static double[] direction(double[] gradient, List<Step> past) {
    double[] direction = Vectors.scaled(gradient, -1);
    if (past.isEmpty()) {
      return Vectors.scaled(direction, 1 / Math.sqrt(Vectors.squaredNorm(gradient)));
    }
    double[] weights = new double[past.size()];
    for (int i = past.size() - 1; i >= 0; i--) {
      weights[i] = Vectors.dot(past.get(i).moved, direction) / past.get(i).curvature;
      Vectors.addMultiple(direction, -weights[i], past.get(i).change);
    }
    Step last = past.get(past.size() - 1);
    direction = Vectors.scaled(direction, last.curvature / Vectors.squaredNorm(last.change));
    for (int i = 0; i < past.size(); i++) {
      Step step = past.get(i);
      Vectors.addMultiple(
          direction, weights[i] - Vectors.dot(step.change, direction) / step.curvature, step.moved);
    }
    return direction;
  }
}
