package org.gfrft.core.search;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Noise;
import org.gfrft.core.method.Sampling;

/**
 * What to measure, apart from the plugins.
 *
 * @param signals the clean signals, as columns
 * @param samples each K to try
 * @param progress takes the share of the work that is done
 */
public record Experiment(
    Matrix signals,
    List<Integer> samples,
    List<Response> filters,
    Grid grid,
    boolean refine,
    Noise noise,
    Optional<List<Integer>> givenNodes,
    List<Draws> trials,
    DoubleConsumer progress) {

  Sampling sampling(int count, Response filter) {
    return new Sampling(count, filter, noise, givenNodes);
  }
}
