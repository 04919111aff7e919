package org.gfrft.api;

/**
 * A filter's gain as a function of graph frequency. Component i of a spectrum gets the gain at λᵢ
 * at every order. The built-in responses print as their names.
 */
@FunctionalInterface
public interface Response {
  /** Returns the gain at frequency λ, on a graph whose highest frequency is λmax. */
  double at(double lambda, double lambdaMax);

  /**
   * Returns a built-in response, with ε = 0.3.
   *
   * <ul>
   *   <li>{@code g1}: 1 − λ/(λmax + ε)
   *   <li>{@code g2}: exp(−λ/λmax)
   *   <li>{@code cosine}: cos(λ/(λmax + ε))
   *   <li>{@code rising}: 1 + λ/λmax
   *   <li>{@code lowpass}: 1/(1 + 10λ/λmax)
   * </ul>
   *
   * @throws BadInputException for any other name
   */
  static Response named(String name) {
    return NamedResponse.find(name);
  }
}
