package org.gfrft.core.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.PluginRefusal;
import org.gfrft.core.part.Sums;

/** What a plugin gave on some parts, or else its first refusal. */
sealed interface Attempt<T> {
  record Done<T>(T value) implements Attempt<T> {}

  record Refused<T>(PluginRefusal refusal) implements Attempt<T> {}

  /**
   * Runs a plugin's job.
   *
   * @param named whether the user asked for the plugin, whose refusal then ends the run
   */
  static <T> Attempt<T> of(Configured<?> plugin, boolean named, Supplier<T> job) {
    try {
      return new Done<>(job.get());
    } catch (PluginRefusal refusal) {
      if (named || !refusal.isFrom(plugin)) {
        throw refusal;
      }
      return new Refused<>(refusal);
    }
  }

  /** Joins the values of two parts, item by item. */
  static <T> Attempt<List<T>> plus(
      Attempt<List<T>> one, Attempt<List<T>> other, BinaryOperator<T> plus) {
    if (one instanceof Done<List<T>> first) {
      return other.map(second -> Sums.of(first.value(), second, plus));
    }
    return one;
  }

  default Attempt<T> map(UnaryOperator<T> change) {
    return this instanceof Done<T> done ? new Done<>(change.apply(done.value())) : this;
  }

  /** Returns the value, or notes why there is none. */
  default Optional<T> valueOrNote(Consumer<String> notes) {
    if (this instanceof Refused<T> refused) {
      notes.accept(refused.refusal().getMessage() + "; it is left out");
    }
    return this instanceof Done<T> done ? Optional.of(done.value()) : Optional.empty();
  }
}
