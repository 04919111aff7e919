package org.gfrft.core.model;

import java.util.Optional;
import org.gfrft.core.order.ExpectedErrors;
import org.gfrft.core.order.OrderScope;

/**
 * What {@link ModelMaker} makes.
 *
 * @param scope what has an order of its own in the end
 * @param order the model's order, if it has just one
 * @param nodes the node behind each sample, if the samples are plain readings
 * @param rowsAlone for a model of blocks, the errors without them
 */
public record FittedCodecs(
    RowCodec rows,
    Optional<BlockCodec> blocks,
    OrderScope scope,
    double order,
    Optional<int[]> nodes,
    Optional<ExpectedErrors> errors,
    Optional<ExpectedErrors> rowsAlone) {}
