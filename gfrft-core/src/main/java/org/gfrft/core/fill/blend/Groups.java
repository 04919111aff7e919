package org.gfrft.core.fill.blend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gfrft.api.Vectors;
import org.gfrft.core.fill.check.GapKinds;
import org.gfrft.core.fill.sensor.Sensors;

/** Groups hidden readings, and lets a group with few of them lean on a larger one. */
final class Groups {
  /** Fewer readings tune nothing: a band of 90% cannot be told from them. */
  static final int FEWEST_READINGS = 20;

  /** A group with so many gaps gets half its own numbers, and half those that it leans on. */
  static final double PRIOR_GAPS = 20;

  private Groups() {}

  /** Returns the readings of each of the sensors' descriptions. */
  static List<List<HiddenReading>> bySensor(List<HiddenReading> hidden, Sensors sensors) {
    List<List<HiddenReading>> groups =
        Stream.<List<HiddenReading>>generate(ArrayList::new).limit(sensors.size()).toList();
    hidden.forEach(one -> groups.get(sensors.indexOf(one.sensor())).add(one));
    return groups;
  }

  /**
   * Returns some numbers for each kind of gap. All forecasts, and all other gaps, lean on the
   * pooled numbers, and each kind on those. A kind with few readings goes by the next nearer one.
   *
   * @param fit gives a group's numbers, from its readings and the numbers that it leans on
   * @param further gives the numbers of a kind with few readings, from the nearer one's
   */
  static double[][] byKind(
      List<HiddenReading> hidden,
      double[] pooled,
      BiFunction<List<HiddenReading>, double[], double[]> fit,
      UnaryOperator<double[]> further) {
    Map<Integer, List<HiddenReading>> kinds =
        hidden.stream().collect(Collectors.groupingBy(HiddenReading::kind));
    Map<Boolean, double[]> shared = new HashMap<>();
    hidden.stream()
        .collect(Collectors.partitioningBy(one -> GapKinds.isForecast(one.kind())))
        .forEach(
            (forecast, some) ->
                shared.put(
                    forecast, some.size() < FEWEST_READINGS ? pooled : fit.apply(some, pooled)));
    double[][] numbers = new double[GapKinds.COUNT][];
    for (int kind = 0; kind < numbers.length; kind++) {
      List<HiddenReading> some = kinds.getOrDefault(kind, List.of());
      double[] prior = shared.getOrDefault(GapKinds.isForecast(kind), pooled);
      OptionalInt nearer = GapKinds.nearer(kind);
      if (some.size() >= FEWEST_READINGS) {
        numbers[kind] = fit.apply(some, prior);
      } else {
        numbers[kind] = nearer.isPresent() ? further.apply(numbers[nearer.getAsInt()]) : prior;
      }
    }
    return numbers;
  }

  /** Returns the share that a group's own numbers get for the number of its outages alone. */
  static double share(List<HiddenReading> some) {
    double outages = (double) some.stream().filter(HiddenReading::startsOutage).count();
    return outages / (outages + PRIOR_GAPS);
  }

  static double[] mixed(double[] prior, double[] own, double share) {
    double[] mixed = Vectors.scaled(prior, 1 - share);
    Vectors.addMultiple(mixed, share, own);
    return mixed;
  }
}
