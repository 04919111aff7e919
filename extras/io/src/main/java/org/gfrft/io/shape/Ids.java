package org.gfrft.io.shape;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.source.Origin;
import org.jspecify.annotations.Nullable;

/** The names of nodes: how they are ordered, and when two spellings mean the same node. */
public final class Ids {
  /** The way round ids that do not match. */
  public static final Hint BY_POSITION =
      Hint.of("{} matches them in order instead", Remedy.BY_POSITION);

  private final Map<String, Integer> exact = new HashMap<>();
  private final List<String> ids;
  private @Nullable Map<String, Integer> loose;

  /** Prepares to look names up among the given ones. */
  public Ids(List<String> ids) {
    this.ids = ids;
    for (int i = 0; i < ids.size(); i++) {
      exact.put(ids.get(i), i);
    }
  }

  /**
   * Returns the position of an id, or −1. Letter case, spacing and leading zeros count only where
   * two ids differ in nothing else.
   */
  public int find(String id) {
    Integer position = exact.get(id);
    if (position != null) {
      return position;
    }
    if (loose == null) {
      loose = new HashMap<>();
      for (int i = 0; i < ids.size(); i++) {
        String key = key(ids.get(i));
        loose.put(key, loose.containsKey(key) ? -1 : i);
      }
    }
    return loose.getOrDefault(key(id), -1);
  }

  /** Returns how many different ids some names mean. */
  public long count(Stream<String> names) {
    return ids.isEmpty() ? 0 : names.mapToInt(this::find).filter(at -> at >= 0).distinct().count();
  }

  /**
   * Returns the node that each name means, or −1. Names that count from 0 mean nodes that count
   * from 1, and the reverse.
   */
  public static int[] match(Nodes nodes, List<String> names, Origin origin) {
    List<String> all = nodes.allIds();
    int[] found = new int[names.size()];
    Ids ids = new Ids(all);
    Arrays.setAll(found, i -> ids.find(names.get(i)));
    for (int first = 0; first <= 1; first++) {
      int start = names.size() - all.size();
      if (start >= 0
          && Ids.countFrom(first, all)
          && Ids.countFrom(1 - first, names.subList(start, names.size()))
          && (start == 0 || !names.get(start - 1).equals("0"))) {
        origin.note(
            "its ids count from "
                + (1 - first)
                + " and the graph's from "
                + first
                + "; matched in order");
        Arrays.setAll(found, i -> Math.max(-1, i - start));
      }
    }
    return found;
  }

  /** Returns what is left of an id without letter case, spacing and leading zeros. */
  public static String key(String id) {
    StringBuilder key = new StringBuilder();
    boolean ascii = true;
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      ascii &= c < 0x80;
      boolean leadingZero = c == '0' && key.isEmpty() && isDigit(id, i + 1);
      if (!leadingZero && !Character.isSpaceChar(c) && c != '_') {
        key.append(Character.toLowerCase(c));
      }
    }
    return ascii ? key.toString() : Normalizer.normalize(key, Normalizer.Form.NFKC);
  }

  /** Returns a column's name without case, punctuation or a unit in brackets. */
  public static String word(String header) {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < header.length() && "([".indexOf(header.charAt(i)) < 0; i++) {
      if (Character.isLetterOrDigit(header.charAt(i))) {
        word.append(Character.toLowerCase(header.charAt(i)));
      }
    }
    return word.toString();
  }

  /**
   * Returns whether so many values are one for each node, with or without the nodes left out. Where
   * a table is to supply the nodes, any number of values is.
   */
  public static boolean isOneEach(Nodes nodes, long count) {
    int all = nodes.allIds().size();
    return count == nodes.size() || count == all || (all == 0 && count > 0);
  }

  /** Refuses ids of which two are the same. */
  public static void requireDistinct(List<String> ids, Origin origin, String place) {
    Set<String> seen = new HashSet<>();
    for (String id : ids) {
      if (!seen.add(id)) {
        throw origin.refusal(place, "duplicate id " + Origin.quote(id));
      }
    }
  }

  /** Returns whether the ids are the given whole number and those after it, in order. */
  public static boolean countFrom(int first, List<String> ids) {
    for (int i = 0; i < ids.size(); i++) {
      if (!ids.get(i).equals(Integer.toString(first + i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the ids count from 0 or from 1. */
  public static boolean countFromZeroOrOne(List<String> ids) {
    return countFrom(0, ids) || countFrom(1, ids);
  }

  /** Returns the ids in natural order: 2 before 10, and n2 before n10. */
  public static List<String> sorted(Collection<String> ids) {
    record Keyed(String id, double number) {}
    List<Keyed> keyed = ids.stream().map(id -> new Keyed(id, Numerals.PLAIN.parse(id))).toList();
    boolean numeric = keyed.stream().noneMatch(each -> Double.isNaN(each.number()));
    return keyed.stream()
        .sorted(
            Comparator.<Keyed>comparingDouble(each -> numeric ? each.number() : 0)
                .thenComparing(Keyed::id, Ids::compareNaturally)
                .thenComparing(Keyed::id))
        .map(Keyed::id)
        .toList();
  }

  private static int compareNaturally(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int order;
      if (isDigit(a, i) && isDigit(b, j)) {
        String x = key(digits(a, i));
        String y = key(digits(b, j));
        order = x.length() != y.length() ? x.length() - y.length() : x.compareTo(y);
        i += digits(a, i).length();
        j += digits(b, j).length();
      } else {
        order = Character.toLowerCase(a.charAt(i++)) - Character.toLowerCase(b.charAt(j++));
      }
      if (order != 0) {
        return order;
      }
    }
    return (a.length() - i) - (b.length() - j);
  }

  private static String digits(String text, int from) {
    int end = from;
    while (isDigit(text, end)) {
      end++;
    }
    return text.substring(from, end);
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }
}
