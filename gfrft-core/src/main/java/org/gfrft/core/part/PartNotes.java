package org.gfrft.core.part;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The notes of many parts. Of those that differ only in their numbers, the first part's is kept.
 */
final class PartNotes {
  private static final Pattern NUMBER = Pattern.compile("[0-9][0-9.E-]*");

  private record Note(long part, String name, String text) {}

  private final Set<Note> notes = new LinkedHashSet<>();

  /** Returns what takes one part's notes, from any thread. An undivided problem has no name. */
  Consumer<String> of(long part, String name) {
    return text -> add(new Note(part, name, text));
  }

  private synchronized void add(Note note) {
    notes.add(note);
  }

  synchronized List<String> summary() {
    Map<String, List<Note>> alike = new LinkedHashMap<>();
    notes.stream()
        .sorted(Comparator.comparingLong(Note::part))
        .forEach(
            note -> {
              String kind =
                  note.name().isEmpty()
                      ? note.text()
                      : "part " + NUMBER.matcher(note.text()).replaceAll("");
              alike.computeIfAbsent(kind, key -> new ArrayList<>()).add(note);
            });
    return alike.values().stream().map(PartNotes::summary).toList();
  }

  private static String summary(List<Note> alike) {
    Note first = alike.get(0);
    long others = alike.stream().map(Note::part).distinct().count() - 1;
    return first.name().isEmpty()
        ? first.text()
        : first.name()
            + ": "
            + first.text()
            + (others == 0 ? "" : " (likewise in " + others + " more)");
  }
}
