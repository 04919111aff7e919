package org.gfrft.io.format;

import java.util.List;

/**
 * What a pickle says about a Python object: the name of what would make it, and its arguments.
 * Nothing is made or run. A bare name has no arguments.
 */
public record PickledObject(String name, List<Object> arguments) {
  /**
   * Returns a whole number among the arguments, or the given one if there is none at that place.
   */
  public long whole(int place, long absent) {
    return place < arguments.size() && arguments.get(place) instanceof Number number
        ? number.longValue()
        : absent;
  }
}
