package org.example.pursuit;

import org.gfrft.api.spi.Transform;
import org.gfrft.testkit.TransformContract;

class SpectralFractionalTest extends TransformContract {
  @Override
  protected Transform plugin() {
    return new SpectralFractional();
  }
}
