package org.gfrft.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gfrft.api.Matrix;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * A pickle: DCRNN's [ids, position of each id, matrix], a bare array, or a list or dict of them.
 */
final class PickleFormat {
  private static final int MAX_DEPTH = 2;
  private static final int MAX_ITEMS = 100;

  private PickleFormat() {}

  static List<Variable> variables(Source source) {
    Object content = DataUnpickler.read(source.stream(), source.origin());
    return Decoding.of(source.origin(), () -> variables("", content, 0, source.origin()));
  }

  private static List<Variable> variables(
      String name, @Nullable Object value, int depth, Origin origin) {
    if (value instanceof PickledArray array && array.rank() > 0) {
      return array.variables(name, origin);
    }
    if (value instanceof Number number && depth > 0) {
      return List.of(nested(name, List.of(List.of(number)), origin));
    }
    List<?> items = items(value);
    if (items.size() == 3 && items.get(1) instanceof Map<?, ?> positions) {
      List<Variable> matrix = variables(name, items.get(2), MAX_DEPTH, origin);
      return matrix.size() == 1 && matrix.get(0) instanceof Variable.Dense weights
          ? List.of(
              weights.labelled(
                  ids(items.get(0), positions, weights.columns(), origin), Optional.empty()))
          : matrix;
    }
    if (!items.isEmpty() && items.stream().allMatch(PickleFormat::isNumbers)) {
      return List.of(nested(name, items, origin));
    }
    Map<String, Object> parts = new TreeMap<>();
    if (value instanceof Map<?, ?> dict) {
      dict.forEach((key, part) -> parts.put(text(key), part));
    }
    for (int i = 0; i < items.size(); i++) {
      parts.put(Integer.toString(i), items.get(i));
    }
    if (parts.isEmpty() || parts.size() > MAX_ITEMS || depth == MAX_DEPTH) {
      return List.of(new Variable.Other(name, "no array"));
    }
    List<Variable> variables = new ArrayList<>();
    parts.forEach(
        (key, part) ->
            variables.addAll(
                variables(name.isEmpty() ? key : name + "/" + key, part, depth + 1, origin)));
    return variables;
  }

  private static List<?> items(@Nullable Object value) {
    if (value instanceof Object[] tuple) {
      return Arrays.asList(tuple);
    }
    return value instanceof List<?> list ? list : List.of();
  }

  private static boolean isNumbers(@Nullable Object row) {
    return !items(row).isEmpty() && items(row).stream().allMatch(Number.class::isInstance);
  }

  private static Variable nested(String name, List<?> rows, Origin origin) {
    int columns = items(rows.get(0)).size();
    if (rows.stream().anyMatch(row -> items(row).size() != columns)) {
      return new Variable.Other(name, "ragged lists");
    }
    MemoryGuard.requireTable(origin.name(), rows.size(), columns);
    return Variable.Dense.of(
        name,
        rows.size(),
        columns,
        () ->
            Matrix.of(
                rows.size(),
                columns,
                (i, j) -> ((Number) items(rows.get(i)).get(j)).doubleValue()));
  }

  private static List<String> ids(
      @Nullable Object listed, Map<?, ?> positions, int size, Origin origin) {
    List<?> items = listed instanceof PickledArray array ? array.elements(origin) : items(listed);
    List<String> ids = items.stream().map(PickleFormat::text).toList();
    if (ids.size() != size) {
      throw origin.refusal("it lists " + ids.size() + " ids for a matrix of " + size + " nodes");
    }
    Ids.requireDistinct(ids, origin, "the node ids");
    positions.forEach(
        (id, position) -> {
          int at = position instanceof Number number ? number.intValue() : -1;
          if (at < 0 || at >= size || !ids.get(at).equals(text(id))) {
            throw origin.refusal(
                "its list and its dict disagree on the id " + Origin.quote(text(id)));
          }
        });
    return ids;
  }

  private static String text(@Nullable Object id) {
    if (id instanceof Double number) {
      return Numerals.format(number);
    }
    if (id instanceof byte[] bytes) {
      return new String(bytes, UTF_8);
    }
    return id instanceof String || id instanceof Number ? id.toString() : "?";
  }
}
