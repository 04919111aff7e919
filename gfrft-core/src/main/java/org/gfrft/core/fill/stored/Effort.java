package org.gfrft.core.fill.stored;

import java.util.function.Consumer;
import org.gfrft.api.spi.LinearAlgebra;

/**
 * How a stored filler is to work.
 *
 * @param deviations whether deviations are wanted
 * @param maxGap longer gaps, in usual intervals, stay empty
 * @param notes takes notes for the user, from any thread
 */
public record Effort(
    LinearAlgebra algebra, boolean deviations, int maxGap, Consumer<String> notes) {}
