package org.gfrft.fillers.cycles;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.spi.StorableFiller;
import org.gfrft.api.spi.StoredArrays;

/** Fills a table from its daily profiles, its kinds of day, and what departs from them. */
public final class CyclesFiller implements StorableFiller {
  /** One day alone cannot tell what repeats from what does not. */
  private static final int FEWEST_DAYS = 2;

  private record Fitted(CycleModel model, ProfileFit fit) {}

  /** Creates the filler. */
  public CyclesFiller() {}

  @Override
  public String name() {
    return "cycles";
  }

  @Override
  public String description() {
    return "Daily profiles of low rank, kinds of day, and departures that sensors share";
  }

  @Override
  public Optional<String> objection(Request request) {
    if (!request.isSeries() || request.periods().isEmpty()) {
      return Optional.of("the table has no cycle");
    }
    if (request.table().rows() / FEWEST_DAYS < request.periods().get(0)) {
      return Optional.of("the table is shorter than two cycles");
    }
    return Observed.hasPartlyReadSensor(request.table())
        ? Optional.empty()
        : Optional.of("no sensor has both readings and gaps");
  }

  @Override
  public Estimates fill(Request request) {
    Fitted fitted = fit(request);
    return fitted.model.estimates(
        fitted.fit.profiles(), fitted.fit.rest(), 0, 0, request.table().rows(), request);
  }

  @Override
  public Map<String, Matrix> learn(Request request) {
    return fit(request).model.arrays();
  }

  @Override
  public Restored restore(Map<String, Matrix> arrays, int sensors) {
    return CycleModel.restore(new StoredArrays(arrays), sensors);
  }

  private static Fitted fit(Request request) {
    Matrix table = request.table();
    int period = request.periods().get(0);
    PowerScale scale = PowerScale.fit(table, period);
    double[][] scores = scale.scores(table, 0, CycleModel.wholeDays(table.rows(), period));
    Season season = season(request, scores);
    season.addTo(scores, -1, 0);
    ProfileFit fit = new ProfileFit(scores, period, weekdays(request), request);
    List<Belief[]> shapes = fit.profiles().stream().map(Profile::shapes).toList();
    Departures departures = Departures.fit(fit.rest(), fit.noise(), period, request);
    return new Fitted(new CycleModel(scale, season, shapes, fit.weeks(), departures), fit);
  }

  /** Returns the longest cycle, unless it is the day or the week, or the table is shorter. */
  private static Season season(Request request, double[][] scores) {
    int longest = request.periods().get(request.periods().size() - 1);
    return longest > request.periods().get(0) * weekdays(request)
            && longest <= request.table().rows()
        ? Season.fit(scores, longest)
        : Season.none(scores.length);
  }

  /** Returns the number of days in the next longer cycle that is made of whole days, or else 1. */
  private static int weekdays(Request request) {
    int day = request.periods().get(0);
    return request.periods().stream()
        .filter(period -> period > day && period % day == 0 && period <= request.table().rows())
        .map(period -> period / day)
        .findFirst()
        .orElse(1);
  }
}
