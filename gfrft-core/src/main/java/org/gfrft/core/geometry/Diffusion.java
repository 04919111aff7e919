package org.gfrft.core.geometry;

import java.util.Random;
import org.gfrft.api.Graph;
import org.gfrft.api.Neighbours;
import org.gfrft.api.Vectors;

/**
 * The heat kernel exp(−tL/λmax) of the combinatorial Laplacian, by small steps along the edges. At
 * t = 10 its gains are right to about 0.02, which is enough to make a smooth signal.
 */
public final class Diffusion {
  private static final int STEPS = 40;
  private static final int POWER_ITERATIONS = 25;

  private final Neighbours links;
  private final double step;

  public Diffusion(Graph graph, double time) {
    links = UnitWeights.of(graph);
    step = time / highestFrequency() / STEPS;
  }

  private double highestFrequency() {
    double[] vector = new Random(0).doubles(links.size(), -1, 1).toArray();
    for (int i = 0; i < POWER_ITERATIONS; i++) {
      vector = laplacian(Vectors.scaled(vector, 1 / Math.sqrt(Vectors.squaredNorm(vector))));
    }
    return Math.sqrt(Vectors.squaredNorm(vector));
  }

  /** Returns the diffused signal, less its mean. */
  public double[] apply(double[] signal) {
    double mean = Vectors.mean(signal);
    double[] heat = new double[signal.length];
    for (int node = 0; node < heat.length; node++) {
      heat[node] = signal[node] - mean;
    }
    for (int i = 0; i < STEPS; i++) {
      Vectors.addMultiple(heat, -step, laplacian(heat));
    }
    return heat;
  }

  private double[] laplacian(double[] signal) {
    double[] outflow = new double[signal.length];
    for (int node = 0; node < outflow.length; node++) {
      for (int link = links.start(node); link < links.end(node); link++) {
        outflow[node] += links.weight(link) * (signal[node] - signal[links.target(link)]);
      }
    }
    return outflow;
  }
}
