package org.gfrft.core.fill.blend;

/** One gap's estimate. */
record Guess(double value, double deviation) {}
