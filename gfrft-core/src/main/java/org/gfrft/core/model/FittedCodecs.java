package org.gfrft.core.model;

import java.util.Optional;

/**
 * What {@link ModelMaker} makes.
 *
 * @param rule how its order was chosen in the end
 * @param order the model's order, if it has just one
 * @param nodes the node behind each sample, if the samples are plain readings
 * @param rowsAlone for a model of blocks, the errors without them
 */
public record FittedCodecs(
    RowCodec rows,
    Optional<BlockCodec> blocks,
    OrderRule rule,
    double order,
    Optional<int[]> nodes,
    Optional<ExpectedErrors> errors,
    Optional<ExpectedErrors> rowsAlone) {}
