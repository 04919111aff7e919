package org.gfrft.core.order;

/**
 * Mean squared errors on held-out rows of a history.
 *
 * @param atChosenOrders of the model as it is
 * @param atOneOrder with one order for all rows, tiles and planes
 * @param noSamples of the mean alone
 */
public record ExpectedErrors(
    double atChosenOrders, double atOneOrder, double atOrderOne, double noSamples) {}
