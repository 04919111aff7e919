package org.gfrft.core.fill;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.Filling;

/** Made-up hourly readings of unlike sensors, as a building or a weather station gives them. */
public final class Plant {
  public static final double HOUR = 3600;
  public static final double DAY = 24 * HOUR;

  /** What a sensor measures. */
  public enum Kind {
    /** A daily cycle and a drift that all such sensors share. */
    TEMPERATURE,
    /** Falls as the temperature rises, and rests at 100. */
    HUMIDITY,
    /** Rests at −2.5 all night. */
    SOLAR,
    /** Adds up what the sun gives. */
    METER,
    /** Mostly 0. */
    RAIN,
    /** Whole numbers with a daily cycle. */
    VISITORS,
    WALK,
    NOISE,
    /** Changes slowly and evenly, with hardly any noise. */
    TANK,
    /** Keeps each value for a day or two. */
    SETPOINT
  }

  /** How readings go missing. */
  public enum Loss {
    CELLS,
    BLOCKS,
    OUTAGES;

    public static Loss of(long seed) {
      return List.of(CELLS, BLOCKS, OUTAGES).get((int) (seed % 3));
    }
  }

  private final Random random;
  private final int rows;
  private final double[] weather;
  private final double[] clouds;

  public Plant(int rows, long seed) {
    this.rows = rows;
    random = new Random(new SplittableRandom(seed).nextLong());
    weather = drift(0.95);
    clouds = drift(0.9);
  }

  /** Returns a first-order autoregression of variance 1. */
  public double[] drift(double kept) {
    double[] x = new double[rows];
    for (int t = 0; t < rows; t++) {
      x[t] =
          t == 0
              ? random.nextGaussian()
              : kept * x[t - 1] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
    }
    return x;
  }

  public static double sun(int hour) {
    return hour % 24 > 6 && hour % 24 < 18 ? Math.sin((hour % 24 - 6) * Math.PI / 12) : 0;
  }

  private double temperature(int t) {
    return 15 + 4 * Math.sin(2 * Math.PI * t / 24) + 2 * weather[t];
  }

  private double light(int t) {
    return sun(t) * (0.65 + 0.3 * Math.tanh(clouds[t])) * (0.7 + 0.3 * random.nextDouble());
  }

  public double[] series(Kind kind) {
    double[] own = drift(0.8);
    double[] x = new double[rows];
    double speed = 0;
    for (int t = 0; t < rows; t++) {
      double before = t == 0 ? 50 : x[t - 1];
      speed = 0.97 * speed + 0.05 * random.nextGaussian();
      x[t] =
          switch (kind) {
            case TEMPERATURE -> temperature(t) + 0.2 * random.nextGaussian();
            case HUMIDITY -> Math.min(100, 160 - 5 * temperature(t) + 3 * own[t]);
            case SOLAR -> 4000 * light(t) - 2.5;
            case METER -> before + 3 * light(t);
            case RAIN -> Math.pow(Math.max(0, own[t] - clouds[t] - 1), 2);
            case VISITORS -> visitors(t);
            case WALK -> before + random.nextGaussian();
            case NOISE -> 0.4 + 0.01 * random.nextGaussian();
            case TANK -> before + speed;
            case SETPOINT -> random.nextDouble() < 0.03 ? 45 + random.nextInt(10) : before;
          };
    }
    return x;
  }

  private int visitors(int t) {
    return (int) random.doubles(200).filter(u -> u < 0.005 + 0.1 * sun(t)).count();
  }

  public Matrix table(Kind... kinds) {
    return Matrix.ofRows(Arrays.stream(kinds).map(this::series).toArray(double[][]::new))
        .transpose();
  }

  /** Draws so many kinds, among which temperatures are as many as in a real station. */
  public Kind[] kinds(int count) {
    List<Kind> all = List.of(Kind.values());
    return random
        .ints(count, -2, all.size())
        .mapToObj(k -> all.get(Math.max(0, k)))
        .toArray(Kind[]::new);
  }

  /** Returns a table with about a tenth of its readings lost, but none of its first row. */
  public Matrix holed(Matrix table, Loss loss) {
    int[] left = new int[table.columns()];
    return Tables.without(
        table,
        (t, i) -> {
          if (loss == Loss.OUTAGES && i > 0) {
            return left[0] > 0;
          }
          left[i]--;
          if (t > 0 && left[i] <= 0 && random.nextDouble() < (loss == Loss.CELLS ? 0.1 : 0.02)) {
            left[i] = loss == Loss.CELLS ? 1 : 2 + random.nextInt(9);
          }
          return left[i] > 0;
        });
  }

  /** Returns the seconds of the hours {@code from} to {@code to} − 1. */
  public static double[] hours(int from, int to) {
    return IntStream.range(from, to).mapToDouble(t -> HOUR * t).toArray();
  }

  /** Starts to fill a table whose first row is at hour 0. */
  public static Filling filling(Matrix table) {
    return Filling.of(table).times(hours(0, table.rows())).day(DAY);
  }
}
