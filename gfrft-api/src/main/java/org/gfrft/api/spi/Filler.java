package org.gfrft.api.spi;

/**
 * A way to estimate the gaps of a table.
 *
 * @since 1.1
 */
public interface Filler extends Plugin {}
