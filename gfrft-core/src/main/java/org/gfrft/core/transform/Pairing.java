package org.gfrft.core.transform;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gfrft.api.Vectors;

/**
 * Picks orthogonal planes from eigenvectors, by Gram–Schmidt with pivoting. A solver mixes the
 * vectors of planes with nearly the same cosine, so each plane is taken out of those near it.
 */
final class Pairing {
  /** Vectors whose cosines are further apart are mixed by less than 1e-12. */
  private static final double NEAR = 1e-3;

  /** A vector of which less is left lay in the planes that were taken. */
  private static final double USED_UP = 1e-6;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and hands its arrays over.
  record Plane(double[] p, double[] q, double sine, double cosine) {}

  /** A vector, and where the rotation's skew part takes it. */
  private static final class Candidate {
    private final double[] vector;
    private final double[] turned;
    private final double cosine;
    private double length = 1;
    private double turnedLength;

    Candidate(double[] vector, double[] turned, double cosine) {
      this.vector = vector;
      this.turned = turned;
      this.cosine = cosine;
      turnedLength = norm(turned);
    }

    void remove(double[]... directions) {
      for (double[] direction : directions) {
        project(vector, direction);
        project(turned, direction);
      }
      length = norm(vector);
      turnedLength = norm(turned);
    }
  }

  private final List<Candidate> waiting = new ArrayList<>();

  /** Takes over a vector of norm 1 and its image under the skew part. Cosines must ascend. */
  void offer(double[] vector, double[] turned, double cosine) {
    waiting.add(new Candidate(vector, turned, cosine));
  }

  /** Returns the planes whose sine is above the least. */
  List<Plane> takePlanes(double leastSine) {
    List<Plane> planes = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Candidate best =
          near(waiting.get(0)).stream()
              .max(Comparator.comparingDouble(candidate -> candidate.turnedLength))
              .orElseThrow();
      if (best.turnedLength <= leastSine) {
        break;
      }
      double[] p = Vectors.scaled(best.vector, 1 / best.length);
      project(best.turned, p);
      double across = norm(best.turned);
      double[] q = Vectors.scaled(best.turned, 1 / across);
      planes.add(new Plane(p, q, across / best.length, best.cosine));
      take(best, p, q);
    }
    return planes;
  }

  /** Returns an orthonormal basis of what the planes have left. */
  List<double[]> takeRest() {
    List<double[]> basis = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Candidate best =
          waiting.stream()
              .max(Comparator.comparingDouble(candidate -> candidate.length))
              .orElseThrow();
      double[] direction = Vectors.scaled(best.vector, 1 / best.length);
      basis.add(direction);
      take(best, direction);
    }
    return basis;
  }

  private void take(Candidate taken, double[]... directions) {
    waiting.remove(taken);
    List<Candidate> near = near(taken);
    near.forEach(candidate -> candidate.remove(directions));
    near.removeIf(candidate -> candidate.length < USED_UP);
  }

  /** Returns a view of the waiting vectors up to a little beyond one's cosine. */
  private List<Candidate> near(Candidate candidate) {
    int end = 0;
    while (end < waiting.size() && waiting.get(end).cosine <= candidate.cosine + NEAR) {
      end++;
    }
    return waiting.subList(0, end);
  }

  private static void project(double[] vector, double[] direction) {
    Vectors.addMultiple(vector, -Vectors.dot(vector, direction), direction);
  }

  private static double norm(double[] vector) {
    return Math.sqrt(Vectors.squaredNorm(vector));
  }
}
