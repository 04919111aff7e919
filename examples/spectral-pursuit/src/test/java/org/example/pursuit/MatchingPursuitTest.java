package org.example.pursuit;

import org.gfrft.api.spi.Prior;
import org.gfrft.testkit.PriorContract;

class MatchingPursuitTest extends PriorContract {
  @Override
  protected Prior plugin() {
    return new MatchingPursuit();
  }

  /** With fewer atoms than samples, it fits them by least squares. */
  @Override
  protected boolean isConsistent() {
    return false;
  }
}
