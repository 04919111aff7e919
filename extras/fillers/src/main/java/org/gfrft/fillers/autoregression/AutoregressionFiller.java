package org.gfrft.fillers.autoregression;

import java.util.Optional;
import org.gfrft.api.Estimates;
import org.gfrft.api.Observed;
import org.gfrft.api.spi.Filler;

/** A sparse vector autoregression: each sensor follows its own past and its peers. */
public final class AutoregressionFiller implements Filler {
  @Override
  public String name() {
    return "autoregression";
  }

  @Override
  public String description() {
    return "Each sensor follows its own past, and the past and present of those that move with it";
  }

  @Override
  public Optional<String> objection(Request request) {
    return Observed.hasPartlyReadSensor(request.table())
        ? Optional.empty()
        : Optional.of("no sensor has both readings and gaps");
  }

  @Override
  public Estimates fill(Request request) {
    return new SpaceTimeModel(request).estimate();
  }
}
