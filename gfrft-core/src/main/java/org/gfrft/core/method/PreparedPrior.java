package org.gfrft.core.method;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Decoder;
import org.gfrft.api.Domain;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.Response;
import org.gfrft.api.spi.NonlinearPrior;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Setting;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.PluginContext;
import org.gfrft.core.context.RunContext;

/** A prior on one run context, with everything that it returns checked. */
public final class PreparedPrior {
  /** The graph's share in a stand-in covariance: enough to rank what history leaves open. */
  private static final double TIE_BREAK = 1e-6;

  private final RunContext runContext;
  private final Configured<Prior> prior;
  private final Prior.Prepared prepared;
  private final int size;
  private final PluginContext context;
  private final Supplier<Operator> bestCovariance = Suppliers.memoize(this::findCovariance);

  public PreparedPrior(RunContext runContext, Configured<Prior> prior) {
    requireHistory(prior, runContext.history().isPresent());
    this.runContext = runContext;
    this.prior = prior;
    this.size = runContext.graph().size();
    this.context = new PluginContext(runContext, prior);
    this.prepared =
        prior.call(
            () -> {
              Prior.Prepared made = prior.plugin().prepare(context);
              if (made instanceof NonlinearPrior.Prepared
                  && !(prior.plugin() instanceof NonlinearPrior)) {
                throw new IllegalStateException(
                    "it prepares a decoder, so it has to implement NonlinearPrior");
              }
              return made;
            });
  }

  /** Refuses a prior that needs a history when there is none. */
  public static void requireHistory(Configured<Prior> prior, boolean present) {
    if (!present && prior.call(prior.plugin()::needsHistory)) {
      throw new BadInputException(
          "prior '" + prior.label() + "' learns from past signals: give a history");
    }
  }

  public RunContext runContext() {
    return runContext;
  }

  public String label() {
    return prior.label();
  }

  /** Returns whether the prior has asked for the history. */
  public boolean usedHistory() {
    return context.usedHistory();
  }

  public boolean isLinear() {
    return !(prepared instanceof NonlinearPrior.Prepared);
  }

  /** Returns the unconstrained W and H of a linear prior. */
  public Recovery design(Setting setting) {
    return prior.call(() -> checked(prepared.design(setting), runContext, setting));
  }

  /** Returns any prior's unconstrained way from samples to signals. */
  public Reconstruction reconstruction(Setting setting) {
    if (!(prepared instanceof NonlinearPrior.Prepared nonlinear)) {
      return new Reconstruction.Linear(runContext.operators().adopt(design(setting).decoder()));
    }
    Decoder decoder = prior.call(() -> nonlinear.decoder(setting));
    return new Reconstruction.Nonlinear(
        samples ->
            prior.call(() -> Configured.shaped("the estimate", decoder.decode(samples), size)),
        runContext.algebra());
  }

  /** Takes over a plugin's operators, while a fault in them can still be attributed to it. */
  static Recovery checked(Recovery recovery, RunContext runContext, Setting setting) {
    if (recovery == null) {
      throw new IllegalStateException("it returned null");
    }
    Configured.requireShape(
        "W H",
        recovery.basis().rows(),
        recovery.correction().columns(),
        runContext.graph().size(),
        setting.samples());
    return new Recovery(
        runContext.operators().adopt(recovery.basis()),
        runContext.operators().adopt(recovery.correction()));
  }

  public Optional<double[]> mean() {
    return prior.call(() -> prepared.mean().map(m -> Configured.shaped("the mean", m, size)));
  }

  public Optional<Operator> covariance(Domain domain) {
    return prior.call(
        () ->
            prepared
                .covariance(domain)
                .map(
                    gamma ->
                        runContext
                            .operators()
                            .adopt(Configured.shaped("the covariance", gamma, size, size))));
  }

  /** Returns the prior's covariance at order 1, else the history's, else a low-pass one. */
  public Operator bestCovariance() {
    return bestCovariance.get();
  }

  /** Returns whether {@link #bestCovariance} comes from data. */
  public boolean isEmpirical() {
    return covariance(runContext.operators().domain(1)).isPresent()
        ? prior.call(prepared::isEmpirical)
        : runContext.history().isPresent();
  }

  private Operator findCovariance() {
    Domain fourier = runContext.operators().domain(1);
    return covariance(fourier).orElseGet(() -> standIn(fourier));
  }

  private Operator standIn(Domain fourier) {
    Response lowpass = Response.named("lowpass");
    double trace = Arrays.stream(runContext.operators().spectrum().gains(lowpass)).sum();
    Operator smooth = fourier.filter(lowpass).times(runContext.signalEnergy() / trace);
    return runContext
        .history()
        .<Operator>map(
            past ->
                runContext
                    .operators()
                    .dense(past.scatter(past.mean()))
                    .plus(smooth.times(TIE_BREAK)))
        .orElse(smooth);
  }
}
