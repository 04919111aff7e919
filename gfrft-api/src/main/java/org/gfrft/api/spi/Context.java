package org.gfrft.api.spi;

import java.util.Optional;
import org.gfrft.api.Domain;
import org.gfrft.api.Graph;
import org.gfrft.api.History;
import org.gfrft.api.Operators;
import org.gfrft.api.Spectrum;

/** What a plugin knows before any order is tried. */
public interface Context {
  /** Returns the graph. */
  Graph graph();

  /** Returns its frequencies and Fourier basis under the chosen transform. */
  Spectrum spectrum();

  /** Returns the domain of any real order. */
  Domain domain(double order);

  /** Returns the factory for operators that do not depend on the order. */
  Operators operators();

  /** Returns the back end for dense products and factorisations. */
  LinearAlgebra algebra();

  /** Returns the user's values for this plugin's options. */
  Options options();

  /** Returns past signals, if the user has any. */
  Optional<History> history();

  /** Returns the signals' mean ‖x‖², always above 0: the trace to give an assumed covariance. */
  double signalEnergy();

  /** Tells the user something that the plugin chose or changed. A repeated note is shown once. */
  void note(String text);
}
