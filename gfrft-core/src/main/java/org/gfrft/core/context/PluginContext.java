package org.gfrft.core.context;

import java.util.Optional;
import org.gfrft.api.Domain;
import org.gfrft.api.Graph;
import org.gfrft.api.History;
import org.gfrft.api.Operators;
import org.gfrft.api.Spectrum;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Options;

/** One plugin's view of the run context. The requests of samplers and baselines extend it. */
public class PluginContext implements Context {
  private final RunContext runContext;
  private final Configured<?> plugin;
  private volatile boolean usedHistory;

  public PluginContext(RunContext runContext, Configured<?> plugin) {
    this.runContext = runContext;
    this.plugin = plugin;
  }

  @Override
  public Graph graph() {
    return runContext.graph();
  }

  @Override
  public Spectrum spectrum() {
    return runContext.operators().spectrum();
  }

  @Override
  public Domain domain(double order) {
    return runContext.operators().domain(order);
  }

  @Override
  public Operators operators() {
    return runContext.operators();
  }

  @Override
  public LinearAlgebra algebra() {
    return runContext.algebra();
  }

  @Override
  public Options options() {
    return plugin.options();
  }

  @Override
  public Optional<History> history() {
    usedHistory = true;
    return runContext.history().map(History.class::cast);
  }

  @Override
  public double signalEnergy() {
    return runContext.signalEnergy();
  }

  @Override
  public void note(String text) {
    runContext.notes().accept(plugin.label() + ": " + text);
  }

  /** Returns whether the plugin has asked for the history. */
  public boolean usedHistory() {
    return usedHistory;
  }
}
