package org.gfrft.report.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.gfrft.api.Neighbours;

/** Lays out each component of a graph alone, and sets them in rows, the tallest first. */
final class ComponentLayout {
  /** The width of the whole over its height, at which the rows aim. */
  private static final double ASPECT = 1.4;

  private static final class Part {
    final int[] nodes;
    final MapPoints points;

    Part(Neighbours graph, int[] nodes) {
      this.nodes = Arrays.stream(nodes).sorted().toArray();
      this.points = StressLayout.of(graph.subgraph(this.nodes));
    }
  }

  private ComponentLayout() {}

  static MapPoints of(Neighbours graph) {
    List<Part> parts =
        graph.components().stream()
            .map(nodes -> new Part(graph, nodes))
            .sorted(Comparator.comparingDouble(part -> -part.points.height()))
            .toList();
    double widest = parts.stream().mapToDouble(part -> part.points.width()).max().orElseThrow();
    double gap = Math.max(1, widest / 20);
    double area =
        parts.stream()
            .mapToDouble(part -> (part.points.width() + gap) * (part.points.height() + gap))
            .sum();
    double limit = Math.max(widest, Math.sqrt(ASPECT * area));

    double[] x = new double[graph.size()];
    double[] y = new double[graph.size()];
    double left = 0;
    double top = 0;
    double rowHeight = 0;
    for (Part part : parts) {
      if (left + part.points.width() > limit) {
        left = 0;
        top += rowHeight + gap;
        rowHeight = 0;
      }
      for (int i = 0; i < part.nodes.length; i++) {
        x[part.nodes[i]] = left + part.points.x(i);
        y[part.nodes[i]] = -top - part.points.y(i);
      }
      left += part.points.width() + gap;
      rowHeight = Math.max(rowHeight, part.points.height());
    }
    return new MapPoints(x, y);
  }
}
