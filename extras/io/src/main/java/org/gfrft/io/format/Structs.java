package org.gfrft.io.format;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.io.shape.Variable;

/** Names the parts of MATLAB's structs and cell arrays, in either version of the MAT-file. */
public final class Structs {
  /** Further elements of a cell array are not looked at. */
  public static final int MAX_ELEMENTS = 10_000;

  private Structs() {}

  /** Returns a cell array or an array of structs, with those of its parts that hold numbers. */
  public static Variable array(String name, String content, List<Variable> parts) {
    return new Variable.Other(
        name,
        content,
        parts.stream()
            .filter(part -> !(part instanceof Variable.Other other && other.parts().isEmpty()))
            .toList());
  }

  /** Returns a struct's fields, led by its W under the struct's own name, as GSPBox means it. */
  public static List<Variable> withWeights(String name, List<Variable> fields) {
    List<Variable> all = new ArrayList<>();
    for (Variable field : fields) {
      if (!field.name().equals(name + ".W")) {
        continue;
      }
      if (field instanceof Variable.Sparse w) {
        all.add(new Variable.Sparse(name, w.rows(), w.columns(), w.ids(), w.entries()));
      } else if (field instanceof Variable.Dense w) {
        all.add(new Variable.Dense(name, w.rows(), w.columns(), w.ids(), w.index(), w.blocks()));
      } else if (field instanceof Variable.Other w) {
        // Another field, such as the Laplacian, must not stand in for weights that are unusable.
        return List.of(new Variable.Other(name, w.content()));
      }
    }
    all.addAll(fields);
    return all;
  }
}
