package org.gfrft.core.part;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** Joins the results of two parts. */
public final class Sums {
  private Sums() {}

  /** Adds two lists of one length, item by item. */
  public static <T> List<T> of(List<T> one, List<T> other, BinaryOperator<T> plus) {
    return IntStream.range(0, one.size())
        .mapToObj(i -> plus.apply(one.get(i), other.get(i)))
        .toList();
  }
}
