package org.gfrft.core.fill.blend;

/** One gap's estimate. */
public record BlendedEstimate(double value, double deviation) {}
