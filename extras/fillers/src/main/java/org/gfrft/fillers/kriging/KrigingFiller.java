package org.gfrft.fillers.kriging;

import java.util.Map;
import java.util.Optional;
import org.gfrft.api.Estimates;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.StorableFiller;
import org.gfrft.api.spi.StoredArrays;

/** Fills each row from its own readings, by their positions or across the graph. */
public final class KrigingFiller implements StorableFiller {
  /** Each pattern of gaps costs dozens of solves, and a long table has better to go by. */
  private static final int MOST_PATTERNS = 32;

  /** Creates the filler. */
  public KrigingFiller() {}

  @Override
  public String name() {
    return "kriging";
  }

  @Override
  public String description() {
    return "Each row is a field over the positions or the graph; for maps, and for sensors never read";
  }

  @Override
  public Optional<String> objection(Request request) {
    if (request.graph().isEmpty()) {
      return Optional.of("there is no graph");
    }
    return GapPattern.of(request.table()).size() > MOST_PATTERNS
        ? Optional.of("the rows have more than " + MOST_PATTERNS + " patterns of gaps")
        : Optional.empty();
  }

  @Override
  public Estimates fill(Request request) {
    return fit(request).fill(request, true, request.seed());
  }

  @Override
  public Map<String, Matrix> learn(Request request) {
    return fit(request).arrays();
  }

  @Override
  public Restored restore(Map<String, Matrix> arrays, int sensors) {
    return StandardScores.restore(new StoredArrays(arrays), sensors);
  }

  private static StandardScores fit(Request request) {
    return StandardScores.fit(request.table(), table -> model(table, request));
  }

  /**
   * Positions are gone by, unless the holes are wide, or hidden readings show that the graph does
   * better.
   */
  private static RowModel model(Matrix table, Request request) {
    Graph graph = request.graph().orElseThrow();
    Optional<double[][]> positions =
        graph.positions().map(all -> Axes.principal(all, request.algebra()));
    FieldSearch search = new FieldSearch(graph, positions, table, request);
    FieldModel field = search.best();
    return positions
        .flatMap(points -> MaternFit.of(points, table, request))
        .filter(kriging -> GapPattern.commonest(table).filter(kriging::facesWideHoles).isEmpty())
        .<RowModel>map(kriging -> search.clearlyBeats(field, kriging) ? field : kriging)
        .orElse(field);
  }
}
