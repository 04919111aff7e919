package org.gfrft.testkit;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Domain;
import org.gfrft.api.Graph;
import org.gfrft.api.History;
import org.gfrft.api.Operator;
import org.gfrft.api.Operators;
import org.gfrft.api.Response;
import org.gfrft.api.Spectrum;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Options;
import org.gfrft.api.spi.Sampler;
import org.gfrft.api.spi.Transform;

/** The framework's context with the tested plugin's options, as a request of any kind. */
record PluginRequest(Context framework, Options options, boolean hasHistory)
    implements Sampler.Request, Baseline.Request, Transform.Request {

  PluginRequest withoutHistory() {
    return new PluginRequest(framework, options, false);
  }

  /** Returns the paper's noiseless sampling problem at an order. */
  Problem problem(double order) {
    Domain domain = domain(order);
    Operator sampling = domain.unfolding(filter(), samples()).transpose();
    return new Problem(domain, sampling, filter(), operators().identity(samples()).times(0));
  }

  @Override
  public Graph graph() {
    return framework.graph();
  }

  @Override
  public Spectrum spectrum() {
    return framework.spectrum();
  }

  @Override
  public Domain domain(double order) {
    return framework.domain(order);
  }

  @Override
  public Operators operators() {
    return framework.operators();
  }

  @Override
  public LinearAlgebra algebra() {
    return framework.algebra();
  }

  @Override
  public Optional<History> history() {
    return framework.history().filter(history -> hasHistory);
  }

  @Override
  public double signalEnergy() {
    return framework.signalEnergy();
  }

  @Override
  public void note(String text) {
    framework.note(text);
  }

  @Override
  public int samples() {
    return Fixture.SAMPLES;
  }

  @Override
  public Response filter() {
    return Response.named("g2");
  }

  @Override
  public Operator covariance() {
    return domain(1).filter(Response.named("lowpass"));
  }

  @Override
  public boolean isEmpirical() {
    return false;
  }

  @Override
  public Optional<int[]> givenNodes() {
    return Optional.empty();
  }

  @Override
  public int[] drawnNodes() {
    return nodes();
  }

  @Override
  public int[] nodes() {
    return IntStream.range(0, samples()).map(i -> (2 + 7 * i) % Fixture.NODES).toArray();
  }
}
