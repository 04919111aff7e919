/**
 * The interfaces that plugins implement: {@link org.gfrft.api.spi.Transform}, {@link
 * org.gfrft.api.spi.Sampler}, {@link org.gfrft.api.spi.Prior}, {@link
 * org.gfrft.api.spi.ReconstructionMode}, {@link org.gfrft.api.spi.Baseline} and {@link
 * org.gfrft.api.spi.LinearAlgebra}.
 *
 * <p>A provider is stateless. Its {@code prepare} method does the work that all orders share and
 * returns an object that several threads call at once. The framework implements {@link
 * org.gfrft.api.spi.Context}, {@link org.gfrft.api.spi.Setting} and the {@code Request} interfaces,
 * and may add methods to them.
 */
package org.gfrft.api.spi;
