package org.gfrft.fillers.kriging;

import org.gfrft.api.Neighbours;
import org.gfrft.api.Vectors;

/** A graph's Laplacian L = D − W, which is never formed. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record SparseLaplacian(Neighbours links, double[] degrees) {
  static SparseLaplacian of(Neighbours links) {
    double[] degrees = new double[links.size()];
    for (int node = 0; node < degrees.length; node++) {
      for (int link = links.start(node); link < links.end(node); link++) {
        degrees[node] += links.weight(link);
      }
    }
    return new SparseLaplacian(links, degrees);
  }

  /** Returns the Laplacian scaled to a mean degree of 1. */
  static SparseLaplacian normalised(Neighbours links) {
    double mean = Vectors.mean(of(links).degrees);
    return of(links.reweighted((node, neighbour, weight) -> weight / mean));
  }

  int size() {
    return degrees.length;
  }

  /** Returns (Wx)ᵢ. */
  double neighbourSum(int node, double[] x) {
    double sum = 0;
    for (int link = links.start(node), end = links.end(node); link < end; link++) {
      sum += links.weight(link) * x[links.target(link)];
    }
    return sum;
  }

  /** Returns (Lx)ᵢ. */
  double times(int node, double[] x) {
    return degrees[node] * x[node] - neighbourSum(node, x);
  }
}
