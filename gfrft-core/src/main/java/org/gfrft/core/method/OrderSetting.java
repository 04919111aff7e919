package org.gfrft.core.method;

import java.util.Optional;
import java.util.function.Supplier;
import org.gfrft.api.Domain;
import org.gfrft.api.Operator;
import org.gfrft.api.Operators;
import org.gfrft.api.Recovery;
import org.gfrft.api.Response;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Setting;

/** The problem that a prior is asked to solve at one order. */
public class OrderSetting implements Setting {
  private final Domain domain;
  private final Operator sampling;
  private final Response filter;
  private final Supplier<Operator> noise;
  private final Optional<Supplier<? extends Setting>> atOrderOne;

  /** Takes a problem that stands alone, and not in a sweep over orders. */
  public OrderSetting(
      Domain domain, Operator sampling, Response filter, Noise noise, Operators operators) {
    this(domain, sampling, filter, () -> noise.covariance(sampling, operators), Optional.empty());
  }

  private OrderSetting(
      Domain domain,
      Operator sampling,
      Response filter,
      Supplier<Operator> noise,
      Optional<Supplier<? extends Setting>> atOrderOne) {
    this.domain = domain;
    this.sampling = sampling;
    this.filter = filter;
    this.noise = noise;
    this.atOrderOne = atOrderOne;
  }

  /** Returns this problem as one of a sweep, which has the given one at order 1. */
  public OrderSetting beside(Supplier<? extends Setting> reference) {
    return new OrderSetting(domain, sampling, filter, noise, Optional.of(reference));
  }

  @Override
  public Domain domain() {
    return domain;
  }

  @Override
  public int samples() {
    return sampling.rows();
  }

  @Override
  public Operator sampling() {
    return sampling;
  }

  @Override
  public Response filter() {
    return filter;
  }

  @Override
  public Operator noise() {
    return noise.get();
  }

  @Override
  public Setting atOrderOne() {
    return atOrderOne.isPresent() ? atOrderOne.get().get() : this;
  }

  /** Returns this problem, with the prior's answer, as a mode is asked it. */
  ReconstructionMode.Request solved(Recovery unconstrained) {
    return new Solved(this, unconstrained);
  }

  private static final class Solved extends OrderSetting implements ReconstructionMode.Request {
    private final Recovery unconstrained;

    Solved(OrderSetting setting, Recovery unconstrained) {
      super(setting.domain, setting.sampling, setting.filter, setting.noise, setting.atOrderOne);
      this.unconstrained = unconstrained;
    }

    @Override
    public Recovery unconstrained() {
      return unconstrained;
    }
  }
}
