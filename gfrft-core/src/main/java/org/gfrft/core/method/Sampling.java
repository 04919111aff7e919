package org.gfrft.core.method;

import java.util.List;
import java.util.Optional;
import org.gfrft.api.Response;

/**
 * How signals are sampled, apart from the sampler itself.
 *
 * @param samples K
 * @param givenNodes the K nodes that the user named
 */
public record Sampling(
    int samples, Response filter, Noise noise, Optional<List<Integer>> givenNodes) {}
