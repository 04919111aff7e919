package org.gfrft.core.method;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.gfrft.api.Matrix;

/**
 * The random numbers of one trial. Each use has a stream of its own, so adding noise, a method or a
 * signal never changes what else is drawn.
 */
public record Draws(long seed, int trial) {
  private enum Use {
    NODES(1),
    NODE_NOISE(2),
    SAMPLE_NOISE(3),
    NETWORK(4),
    SIGNAL(5),
    GAPS(6),
    PART(7);

    final int stream;

    Use(int stream) {
      this.stream = stream;
    }
  }

  /** Returns the user's nodes, or K random ones; those for a smaller K are among them. */
  public int[] nodes(Sampling sampling, int size) {
    if (sampling.givenNodes().isPresent()) {
      return sampling.givenNodes().get().stream().mapToInt(Integer::intValue).toArray();
    }
    Random random = random(Use.NODES);
    int[] nodes = new int[size];
    Arrays.setAll(nodes, i -> i);
    for (int i = 0; i < sampling.samples(); i++) {
      int other = i + random.nextInt(size - i);
      int node = nodes[other];
      nodes[other] = nodes[i];
      nodes[i] = node;
    }
    Arrays.sort(nodes, 0, sampling.samples());
    return Arrays.copyOf(nodes, sampling.samples());
  }

  /** Returns signals, as columns, with node noise added. */
  public Matrix noisy(Matrix signals, Noise noise) {
    return signals.plus(normal(Use.NODE_NOISE, noise.atNodes(), signals.rows(), signals.columns()));
  }

  /** Returns the noise on K samples of each signal, as columns. */
  public Matrix sampleNoise(Sampling sampling, int signals) {
    return normal(Use.SAMPLE_NOISE, sampling.noise().onSamples(), sampling.samples(), signals);
  }

  /** Returns the draws of one part of a divided problem. The first part has those of the whole. */
  public Draws forPart(long part) {
    return part == 0
        ? this
        : new Draws(
            new Draws(seed + part * 0x9E3779B97F4A7C15L, 0).random(Use.PART).nextLong(), trial);
  }

  /** Returns the stream behind stand-ins for a history's gaps. */
  public Random forGaps() {
    return random(Use.GAPS);
  }

  /** Returns the stream behind a generated graph. */
  public Random forNetwork() {
    return random(Use.NETWORK);
  }

  /** Returns the stream behind a generated signal, whose row stands in for the trial. */
  public Random forSignal() {
    return random(Use.SIGNAL);
  }

  private Matrix normal(Use use, double deviation, int rows, int columns) {
    Random random = random(use);
    return Matrix.of(
            columns, rows, (j, i) -> deviation == 0 ? 0 : deviation * random.nextGaussian())
        .transpose();
  }

  // Random's algorithms are fixed across JDKs, but its first numbers are alike for nearby seeds.
  private Random random(Use use) {
    long base = new SplittableRandom(seed).nextLong();
    return new Random(new SplittableRandom(base + 16L * trial + use.stream).nextLong());
  }
}
