package org.gfrft.core.part;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.method.Sampling;

/**
 * One band of one tile: an ordinary problem.
 *
 * @param number tells it from the other parts, and is 0 for an undivided problem
 * @param runContext has its graph and its history
 * @param share takes the whole graph's K for a row, and gives this part's
 * @param givenNodes its share of the nodes that the user named
 * @param variance its variance over the mean of all bands'
 * @param validated whether its history has readings of its own, on which it can be scored
 */
public record Part(
    long number,
    Tile tile,
    Band band,
    RunContext runContext,
    IntUnaryOperator share,
    Optional<List<Integer>> givenNodes,
    double variance,
    boolean validated) {

  /** Returns this part's share of the whole graph's sampling. */
  public Sampling sampling(Sampling whole) {
    return new Sampling(
        givenNodes.map(List::size).orElseGet(() -> share.applyAsInt(whole.samples())),
        whole.filter(),
        whole.noise(),
        givenNodes);
  }

  public boolean isAlone() {
    return band.rows() == 1;
  }
}
