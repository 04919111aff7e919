package org.gfrft.fillers.kriging;

/**
 * A Gaussian field on a graph with the sparse precision κI + L + c L D⁻¹ L, up to a scale, and
 * readings of it that have noise.
 *
 * @param stiffness c. At 0 the field spans a gap like a membrane, and above that ever more like a
 *     plate, which carries slopes on.
 * @param decay κ, which draws the field to its mean far from all readings
 * @param nugget the noise's variance, over that of a typical node given all others
 */
record FieldPrior(SparseLaplacian graph, double stiffness, double decay, double nugget) {
  double readingPrecision() {
    return (1 + stiffness) / nugget;
  }
}
