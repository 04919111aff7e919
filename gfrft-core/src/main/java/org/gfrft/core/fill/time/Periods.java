package org.gfrft.core.fill.time;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.core.algebra.Statistics;
import org.ojalgo.data.transform.DiscreteFourierTransform;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.scalar.ComplexNumber;

/** Proposes the lengths of a table's cycles, in steps. The {@link Periodogram} tests them. */
final class Periods {
  private static final int WEEK = 7;

  /** A peak needs a trough before it. */
  private static final int SHORTEST = 3;

  // A cycle is looked for at so many sensors, in so many of the latest steps: eight weeks of
  // readings every five minutes.
  private static final int MOST_SENSORS = 48;
  static final int MOST_STEPS = 16_384;

  /** A lag needs so many pairs of readings for its correlation to count. */
  private static final double FEWEST_PAIRS = 20;

  /** A day or a week may be off a whole number of steps by this share. */
  private static final double TOLERANCE = 1e-3;

  /** The least rise of the autocorrelation, from its trough to a period. */
  private static final double LEAST_RISE = 0.1;

  /**
   * Of the lags that rise nearly as high as the best, the shortest wins: the rest are multiples.
   */
  private static final double NEARLY = 0.7;

  private Periods() {}

  /**
   * Returns a day and a week if they are whole numbers of intervals, and a year if the rows are no
   * finer than daily; each only if it occurs twice.
   */
  static List<Integer> ofCalendar(double[] times, double interval, double day) {
    DoubleSummaryStatistics range = Arrays.stream(times).summaryStatistics();
    double span = (range.getMax() - range.getMin()) / interval + 1;
    DoubleStream whole =
        DoubleStream.of(day / interval, WEEK * day / interval)
            .filter(steps -> Math.abs(steps - Math.rint(steps)) < TOLERANCE * steps);
    DoubleStream year =
        DoubleStream.of(Intervals.DAYS_IN_A_YEAR * day / interval)
            .filter(steps -> interval > (1 - TOLERANCE) * day);
    return DoubleStream.concat(whole, year)
        .map(Math::rint)
        .filter(steps -> steps >= 2 && steps <= Integer.MAX_VALUE && Math.rint(span) >= 2 * steps)
        .mapToObj(steps -> (int) steps)
        .toList();
  }

  /** Returns the least number of steps that holds whole cycles, or else the largest int. */
  static int commonMultiple(List<Integer> periods) {
    long multiple = 1;
    for (int period : periods) {
      multiple = Math.min(Integer.MAX_VALUE, multiple / LongMath.gcd(multiple, period) * period);
    }
    return (int) multiple;
  }

  /** Returns some of the sensors that have readings to compare. */
  static int[] sample(Matrix series) {
    int[] counts = Observed.counts(series.transpose());
    return Statistics.evenSample(
        IntStream.range(0, counts.length).filter(i -> counts[i] > 1).toArray(), MOST_SENSORS);
  }

  /**
   * Returns the first lag at which the sensors' autocorrelation peaks again, and seven times that
   * if it stands out as a week does.
   */
  static List<Integer> ofReadings(Matrix series) {
    double[] correlation = autocorrelation(series);
    // A cycle must occur twice.
    int longest = Math.min(correlation.length - 2, series.columns() / 2);
    double[] rises = new double[Math.max(0, longest + 1)];
    double trough = 1;
    for (int lag = 1; lag <= longest; lag++) {
      trough = correlation[lag] < trough ? correlation[lag] : trough;
      boolean peak =
          correlation[lag] > 0
              && !(correlation[lag - 1] > correlation[lag]
                  || correlation[lag + 1] > correlation[lag]);
      rises[lag] =
          peak && lag >= SHORTEST
              ? Math.min(correlation[lag] - trough, recurrence(correlation, lag))
              : 0;
    }
    double best = Arrays.stream(rises).max().orElse(0);
    if (best < LEAST_RISE) {
      return List.of();
    }
    int first =
        IntStream.range(0, rises.length)
            .filter(lag -> rises[lag] >= NEARLY * best)
            .findFirst()
            .orElseThrow();
    int period = sharpened(correlation, first);
    if (period % WEEK == 0
        && period / WEEK >= SHORTEST
        && correlation[period / WEEK] - correlation[period / WEEK / 2] >= LEAST_RISE) {
      // Weekends that differ much make the week's peak the first high one.
      return List.of(period / WEEK, period);
    }
    boolean weekly =
        WEEK * period <= longest
            && correlation[WEEK * period]
                > Math.max(correlation[3 * period], correlation[4 * period]);
    return weekly ? List.of(period, WEEK * period) : List.of(period);
  }

  /** Returns how far the lag's multiples stand above the lags between them, on average. */
  private static double recurrence(double[] correlation, int lag) {
    double mean = Vectors.mean(Arrays.copyOfRange(correlation, lag / 2, correlation.length));
    // A chance peak does not come again. Doubling makes a sine's measure that of its rise.
    // Noise may put a broad peak a few lags off, where its multiples would miss the later peaks.
    int slack = Math.min(8, lag / 16);
    return IntStream.rangeClosed(lag - slack, Math.min(correlation.length - 1, lag + slack))
        .mapToDouble(near -> 2 * (atMultiples(correlation, near) - mean))
        .reduce(2 * (atMultiples(correlation, lag) - mean), (a, b) -> b > a ? b : a);
  }

  /** A broad peak is placed by its multiples, where a wrong lag drifts ever further off. */
  private static int sharpened(double[] correlation, int lag) {
    return IntStream.rangeClosed(lag - lag / 4, Math.min(correlation.length - 1, lag + lag / 4))
        .boxed()
        .filter(other -> other >= SHORTEST && (other == lag || !Double.isNaN(correlation[other])))
        .max(
            Comparator.comparingDouble(
                other ->
                    atMultiples(
                        correlation,
                        other,
                        Math.max(1, (correlation.length - 1) / (lag + lag / 4)))))
        .orElse(lag);
  }

  private static double atMultiples(double[] correlation, int lag) {
    return atMultiples(correlation, lag, (correlation.length - 1) / lag);
  }

  private static double atMultiples(double[] correlation, int lag, int count) {
    return Vectors.mean(
        IntStream.rangeClosed(1, Math.min(count, 2 * WEEK))
            .mapToDouble(k -> correlation[k * lag])
            .toArray());
  }

  /** Returns the pooled autocorrelation over the pairs of readings, or NaN at a lag with few. */
  private static double[] autocorrelation(Matrix series) {
    int steps = Math.min(series.columns(), MOST_STEPS);
    int lags = 3 * steps / 4;
    if (lags <= SHORTEST) {
      return new double[0];
    }
    int size = 2 * Integer.highestOneBit(steps + lags - 1);
    DiscreteFourierTransform fourier = DiscreteFourierTransform.newInstance(size);
    double[] products = new double[size];
    double[] pairs = new double[size];
    for (int sensor : sample(series)) {
      double[] own =
          Arrays.copyOfRange(series.row(sensor), series.columns() - steps, series.columns());
      double[] scores = detrended(own);
      double deviation = Observed.deviation(scores);
      if (deviation > 0) {
        addPower(
            products,
            fourier,
            Arrays.stream(scores).map(x -> Double.isNaN(x) ? 0 : x / deviation).toArray());
        addPower(pairs, fourier, Arrays.stream(scores).map(x -> Double.isNaN(x) ? 0 : 1).toArray());
      }
    }
    // A power spectrum is real and even, so the transform is its own inverse but for a factor.
    MatrixStore<ComplexNumber> sums = fourier.transform(products);
    MatrixStore<ComplexNumber> numbers = fourier.transform(pairs);
    return IntStream.range(0, lags)
        .mapToDouble(
            lag ->
                numbers.get(lag).getReal() < FEWEST_PAIRS * size
                    ? Double.NaN
                    : sums.get(lag).getReal() / numbers.get(lag).getReal())
        .toArray();
  }

  /** Takes off the straight line of least squares, under which a growing series hides its cycle. */
  static double[] detrended(double[] values) {
    double[] steps =
        IntStream.range(0, values.length).mapToDouble(t -> t + 0 * values[t]).toArray();
    double middle = Vectors.mean(steps);
    double mean = Vectors.mean(values);
    double[] x = Arrays.stream(Observed.values(steps)).map(t -> t - middle).toArray();
    double slope =
        Vectors.dot(x, Arrays.stream(Observed.values(values)).map(value -> value - mean).toArray())
            / Vectors.squaredNorm(x);
    return IntStream.range(0, values.length)
        .mapToDouble(t -> values[t] - mean - slope * (t - middle))
        .toArray();
  }

  private static void addPower(double[] sum, DiscreteFourierTransform fourier, double[] values) {
    MatrixStore<ComplexNumber> spectrum = fourier.transform(Arrays.copyOf(values, sum.length));
    for (int k = 0; k < sum.length; k++) {
      ComplexNumber z = spectrum.get(k);
      sum[k] += z.getReal() * z.getReal() + z.getImaginary() * z.getImaginary();
    }
  }
}
