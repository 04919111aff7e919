package org.gfrft.core.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Collects a run's notes from any thread, each once. */
public final class Notes implements Consumer<String> {
  private final Set<String> notes = new LinkedHashSet<>();

  @Override
  public synchronized void accept(String note) {
    notes.add(note);
  }

  public synchronized List<String> toList() {
    return List.copyOf(notes);
  }
}
