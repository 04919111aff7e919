package org.gfrft.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.source.Given;

/** The settings of one reader and of its graphs, to tell at the end which had no effect. */
final class GivenSettings {
  private final List<Map.Entry<Remedy, Given<?>>> all = new ArrayList<>();

  <T> Given<T> of(Remedy name, Optional<T> value) {
    Given<T> setting = new Given<>(value);
    all.add(Map.entry(name, setting));
    return setting;
  }

  Set<Remedy> unused() {
    Set<Remedy> unused = EnumSet.noneOf(Remedy.class);
    all.stream()
        .filter(setting -> setting.getValue().isUnused())
        .forEach(setting -> unused.add(setting.getKey()));
    return Collections.unmodifiableSet(unused);
  }
}
