package org.gfrft.core.fill;

/** One gap's estimate. */
record Guess(double value, double deviation) {}
