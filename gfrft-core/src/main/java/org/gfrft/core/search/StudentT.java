package org.gfrft.core.search;

/** Student's t distribution, for intervals from few trials. */
public final class StudentT {
  private StudentT() {}

  /** Returns the t that |T| stays below with probability 0.95. */
  public static double critical(int degrees) {
    double low = 0;
    double high = Math.PI / 2;
    for (int step = 0; step < 50; step++) {
      double middle = (low + high) / 2;
      if (coverage(middle, degrees) < 0.95) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.sqrt(degrees) * Math.tan(low);
  }

  /** P(|T| < √ν tan θ), a finite series for whole degrees of freedom ν. */
  private static double coverage(double theta, int degrees) {
    double cosine = Math.cos(theta);
    boolean odd = degrees % 2 == 1;
    double term = odd ? cosine : 1;
    double sum = 0;
    for (int power = odd ? 1 : 0; power <= degrees - 2; power += 2) {
      sum += term;
      term *= cosine * cosine * (power + 1) / (power + 2);
    }
    return odd ? 2 / Math.PI * (theta + Math.sin(theta) * sum) : Math.sin(theta) * sum;
  }
}
