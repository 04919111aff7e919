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

/** One plugin's view of the workbench. The requests of samplers and baselines extend it. */
public class PluginContext implements Context {
  private final Workbench bench;
  private final Configured<?> plugin;
  private volatile boolean usedHistory;

  public PluginContext(Workbench bench, Configured<?> plugin) {
    this.bench = bench;
    this.plugin = plugin;
  }

  @Override
  public Graph graph() {
    return bench.graph();
  }

  @Override
  public Spectrum spectrum() {
    return bench.operators().spectrum();
  }

  @Override
  public Domain domain(double order) {
    return bench.operators().domain(order);
  }

  @Override
  public Operators operators() {
    return bench.operators();
  }

  @Override
  public LinearAlgebra algebra() {
    return bench.algebra();
  }

  @Override
  public Options options() {
    return plugin.options();
  }

  @Override
  public Optional<History> history() {
    usedHistory = true;
    return bench.history().map(History.class::cast);
  }

  @Override
  public double signalEnergy() {
    return bench.signalEnergy();
  }

  @Override
  public void note(String text) {
    bench.notes().accept(plugin.label() + ": " + text);
  }

  /** Returns whether the plugin has asked for the history. */
  public boolean usedHistory() {
    return usedHistory;
  }
}
