package org.gfrft.core.fill.stored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.StoredArrays;
import org.gfrft.core.context.Configured;
import org.gfrft.core.fill.Estimator;
import org.gfrft.core.fill.Means;
import org.gfrft.core.fill.Scope;
import org.gfrft.core.fill.Stage;
import org.gfrft.core.fill.blend.Calibration;

/** Turns a stage into the arrays of docs/filler-file.md, and back. */
final class StageArrays {
  private static final String FILLERS = "fillers";

  /** The last resort's place in the list of fillers, which does not have it. */
  private static final int LAST_RESORT = -1;

  private StageArrays() {}

  static String prefix(Scope scope) {
    return scope == Scope.READ_SENSORS ? "read." : "unread.";
  }

  /**
   * Returns the arrays of the members that have learned.
   *
   * @param fillers the plugin of each member but the last
   * @param listed the plugins that the arrays refer to by place, to which it adds its own
   */
  static Map<String, Matrix> of(
      Stage stage, List<Configured<Filler>> fillers, List<Configured<Filler>> listed) {
    int[] members =
        IntStream.range(0, stage.members().size())
            .filter(k -> stage.members().get(k).isPresent())
            .toArray();
    Map<String, Matrix> arrays = new TreeMap<>(stage.calibration().arrays(members));
    double[] places = new double[members.length];
    Arrays.fill(places, LAST_RESORT);
    for (int k = 0; k < members.length; k++) {
      arrays.putAll(
          Prefixes.prefixed(k + ".", stage.members().get(members[k]).orElseThrow().arrays()));
      if (members[k] < fillers.size()) {
        Configured<Filler> filler = fillers.get(members[k]);
        // One plugin may take part twice, with other options.
        if (listed.stream().noneMatch(one -> one.plugin().equals(filler.plugin()))) {
          listed.add(filler);
        }
        places[k] = listed.stream().map(Configured::plugin).toList().indexOf(filler.plugin());
      }
    }
    arrays.put(FILLERS, Matrix.ofRows(places).transpose());
    return Prefixes.prefixed(prefix(stage.scope()), arrays);
  }

  static Stage restore(
      Scope scope,
      Map<String, Matrix> all,
      List<Configured<Filler>> plugins,
      StoredSetting setting) {
    Map<String, Matrix> arrays = Prefixes.under(prefix(scope), all);
    StoredArrays stored = new StoredArrays(arrays);
    double[] places = stored.get(FILLERS, 1).column(0);
    int last = places.length - 1;
    if (last < 0
        || places[last] != LAST_RESORT
        || Arrays.stream(places, 0, last).anyMatch(place -> place < 0 || place >= plugins.size())) {
      throw new BadInputException("array '" + FILLERS + "' names a filler that is not listed");
    }
    List<Optional<Estimator.Learned>> members = new ArrayList<>();
    for (int k = 0; k <= last; k++) {
      Configured<Filler> filler = k == last ? Means.CONFIGURED : plugins.get((int) places[k]);
      members.add(
          Optional.of(
              LearnedFiller.restore(filler, setting.sensors(), Prefixes.under(k + ".", arrays))));
    }
    int descriptions = scope.view(setting.sensors()).size();
    return new Stage(
        scope,
        members,
        Calibration.restore(stored, places.length, descriptions, setting.statistic()));
  }
}
