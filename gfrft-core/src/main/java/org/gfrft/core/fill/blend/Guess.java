package org.gfrft.core.fill.blend;

/** One gap's estimate. */
public record Guess(double value, double deviation) {}
