package org.gfrft.core.fill;

import java.util.function.Consumer;
import org.gfrft.api.spi.LinearAlgebra;

/**
 * How learned estimators are to work.
 *
 * @param deviations whether deviations are wanted
 * @param notes takes notes for the user, from any thread
 */
public record EstimatorOptions(LinearAlgebra algebra, boolean deviations, Consumer<String> notes) {}
