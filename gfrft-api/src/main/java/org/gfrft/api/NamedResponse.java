package org.gfrft.api;

import java.util.Arrays;
import java.util.Locale;

/** The responses that options can name. */
enum NamedResponse implements Response {
  G1,
  G2,
  COSINE,
  RISING,
  LOWPASS;

  private static final double EPSILON = 0.3;

  static Response find(String name) {
    for (NamedResponse response : values()) {
      if (response.name().equalsIgnoreCase(name)) {
        return response;
      }
    }
    throw new BadInputException(
        "unknown response '" + name + "'; known: " + Arrays.toString(values()));
  }

  @Override
  public double at(double lambda, double lambdaMax) {
    return switch (this) {
      case G1 -> 1 - lambda / (lambdaMax + EPSILON);
      case G2 -> Math.exp(-lambda / lambdaMax);
      case COSINE -> Math.cos(lambda / (lambdaMax + EPSILON));
      case RISING -> 1 + lambda / lambdaMax;
      case LOWPASS -> 1 / (1 + 10 * lambda / lambdaMax);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
