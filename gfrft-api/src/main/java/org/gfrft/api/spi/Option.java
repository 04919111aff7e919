package org.gfrft.api.spi;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.jspecify.annotations.Nullable;

/**
 * A typed option that a plugin declares in {@link Plugin#options} and reads from {@link Options}.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  private final String name;
  private final String description;
  private final Class<T> type;
  private final String accepts;
  private final Function<String, Optional<T>> parser;
  private final @Nullable T defaultValue;

  private Option(
      String name,
      String description,
      Class<T> type,
      String accepts,
      Function<String, Optional<T>> parser,
      @Nullable T defaultValue) {
    this.name = name;
    this.description = description;
    this.type = type;
    this.accepts = accepts;
    this.parser = parser;
    this.defaultValue = defaultValue;
  }

  /** Declares a finite number. */
  public static Option<Double> number(String name, String description) {
    return numeric(name, description, "a number", value -> true);
  }

  /** Declares a finite number above 0. */
  public static Option<Double> positive(String name, String description) {
    return numeric(name, description, "a number above 0", value -> value > 0);
  }

  /** Declares a number from 0 to 1. */
  public static Option<Double> fraction(String name, String description) {
    return numeric(name, description, "a number from 0 to 1", value -> value >= 0 && value <= 1);
  }

  /** Declares a whole number of at least 1. */
  public static Option<Integer> count(String name, String description) {
    Function<String, Optional<Integer>> parser =
        text -> Optional.of(Integer.valueOf(text)).filter(value -> value >= 1);
    return new Option<>(name, description, Integer.class, "a whole number from 1", parser, null);
  }

  /** Declares one of several words. The first is the default. */
  public static Option<String> oneOf(String name, String description, String... words) {
    List<String> known = List.of(words);
    Function<String, Optional<String>> parser = text -> Optional.of(text).filter(known::contains);
    return new Option<>(
        name, description, String.class, String.join(" or ", known), parser, known.get(0));
  }

  /** Declares a response, which users give by its {@linkplain Response#named name}. */
  public static Option<Response> response(String name, String description) {
    Function<String, Optional<Response>> parser = text -> Optional.of(Response.named(text));
    return new Option<>(name, description, Response.class, "a response", parser, null);
  }

  /** Declares a matrix, which the command line reads from a file. */
  public static Option<Matrix> matrix(String name, String description) {
    return new Option<>(
        name, description, Matrix.class, "a matrix", text -> Optional.empty(), null);
  }

  private static Option<Double> numeric(
      String name, String description, String accepts, DoublePredicate allowed) {
    Function<String, Optional<Double>> parser =
        text ->
            Optional.of(Double.valueOf(text)).filter(v -> Double.isFinite(v) && allowed.test(v));
    return new Option<>(name, description, Double.class, accepts, parser, null);
  }

  /** Returns this option with a value for when the user gives none. */
  public Option<T> withDefault(T value) {
    return new Option<>(name, description, type, accepts, parser, convert(value));
  }

  /** Returns the name that users type. */
  public String name() {
    return name;
  }

  /** Returns one line that says what the option sets. */
  public String description() {
    return description;
  }

  /** Returns the class of its value. */
  public Class<T> type() {
    return type;
  }

  /** Returns the values that it accepts in words, such as "a number above 0". */
  public String accepts() {
    return accepts;
  }

  /** Returns the value for when the user gives none. */
  public Optional<T> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  T convert(Object value) {
    // Numbers and words go through their text, so that they meet the same checks as typed ones.
    if (type.isInstance(value) && !(value instanceof Number || value instanceof String)) {
      return type.cast(value);
    }
    String refusal = "option '" + name + "' takes " + accepts + ", not '" + value + "'";
    try {
      return parser.apply(value.toString()).orElseThrow(() -> new BadInputException(refusal));
    } catch (NumberFormatException e) {
      throw new BadInputException(refusal, e);
    }
  }
}
