package org.gfrft.core.operator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.gfrft.api.Response;

/**
 * The latest results of sparse arithmetic. A formula asks for the same gains, folds, products and
 * inverses at every order, since only the rotations between them change.
 */
final class SparseCache {
  /** Several formulas' worth. One whose factors do change just empties it now and then. */
  private static final int MOST = 64;

  private final Map<List<Object>, Object> results = new ConcurrentHashMap<>();

  Sparse fold(int samples, int size) {
    return remembered(List.of("fold", samples, size), () -> Sparse.fold(samples, size));
  }

  /**
   * Only a built-in response is known not to change. The frequencies are told apart by identity.
   */
  Sparse gains(Response response, double[] frequencies, Supplier<Sparse> gains) {
    return response instanceof Enum
        ? remembered(List.of(response, frequencies), gains)
        : gains.get();
  }

  // Equal matrices may differ in which of their entries are rounding, so only clean ones are keys.
  Optional<Sparse> product(Sparse left, Sparse right) {
    return left.isClean() && right.isClean()
        ? remembered(List.of(left, right), () -> left.times(right))
        : left.times(right);
  }

  PseudoInverse inverse(Sparse sparse) {
    return sparse.isClean()
        ? remembered(List.of(sparse), () -> PseudoInverse.of(sparse))
        : PseudoInverse.of(sparse);
  }

  @SuppressWarnings("unchecked") // Each form of key has results of one type.
  private <T> T remembered(List<Object> key, Supplier<T> compute) {
    Object result = results.get(key);
    if (result == null) {
      result = compute.get();
      if (results.size() >= MOST) {
        results.clear();
      }
      results.put(key, result);
    }
    return (T) result;
  }
}
