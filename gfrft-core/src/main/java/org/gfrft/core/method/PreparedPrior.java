package org.gfrft.core.method;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Domain;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Setting;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.PluginContext;
import org.gfrft.core.context.Workbench;

/** A prior on one workbench, with everything that it returns checked. */
public final class PreparedPrior {
  /** The graph's share in a stand-in covariance: enough to rank what history leaves open. */
  private static final double TIE_BREAK = 1e-6;

  private final Workbench bench;
  private final Configured<Prior> prior;
  private final Prior.Prepared prepared;
  private final int size;
  private final Supplier<Operator> bestCovariance = Suppliers.memoize(this::findCovariance);

  public PreparedPrior(Workbench bench, Configured<Prior> prior) {
    requireHistory(prior, bench.history().isPresent());
    this.bench = bench;
    this.prior = prior;
    this.size = bench.graph().size();
    this.prepared = prior.call(() -> prior.plugin().prepare(new PluginContext(bench, prior)));
  }

  /** Refuses a prior that needs a history when there is none. */
  public static void requireHistory(Configured<Prior> prior, boolean present) {
    if (!present && prior.call(prior.plugin()::needsHistory)) {
      throw new BadInputException(
          "prior '" + prior.label() + "' learns from past signals: give a history (--history)");
    }
  }

  public Workbench bench() {
    return bench;
  }

  public String label() {
    return prior.label();
  }

  /** Returns the unconstrained W and H. */
  public Recovery design(Setting setting) {
    return prior.call(() -> checked(prepared.design(setting), size, setting.samples()));
  }

  static Recovery checked(Recovery recovery, int size, int samples) {
    if (recovery == null) {
      throw new IllegalStateException("it returned null");
    }
    Configured.shaped("W H", recovery.decoder(), size, samples);
    return recovery;
  }

  public Optional<double[]> mean() {
    return prior.call(() -> prepared.mean().map(m -> Configured.shaped("the mean", m, size)));
  }

  public Optional<Operator> covariance(Domain domain) {
    return prior.call(
        () ->
            prepared
                .covariance(domain)
                .map(gamma -> Configured.shaped("the covariance", gamma, size, size)));
  }

  /** Returns the prior's covariance at order 1, else the history's, else a low-pass one. */
  public Operator bestCovariance() {
    return bestCovariance.get();
  }

  /** Returns whether {@link #bestCovariance} comes from data. */
  public boolean isEmpirical() {
    return covariance(bench.operators().domain(1)).isPresent()
        ? prior.call(prepared::isEmpirical)
        : bench.history().isPresent();
  }

  private Operator findCovariance() {
    Domain fourier = bench.operators().domain(1);
    return covariance(fourier).orElseGet(() -> standIn(fourier));
  }

  private Operator standIn(Domain fourier) {
    Response lowpass = Response.named("lowpass");
    double trace = Arrays.stream(bench.operators().transform().spectrum().gains(lowpass)).sum();
    Operator smooth = fourier.filter(lowpass).times(bench.signalEnergy() / trace);
    return bench
        .history()
        .<Operator>map(
            past ->
                bench.operators().dense(past.scatter(past.mean())).plus(smooth.times(TIE_BREAK)))
        .orElse(smooth);
  }
}
