package org.gfrft.app.cli;

import java.util.List;
import java.util.Locale;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.core.Orders;

/** The small languages inside flags' values. */
public final class Arguments {
  private Arguments() {}

  /** Reads START:STEP:END, or a list of orders. */
  public static Orders orders(String text) {
    boolean range = text.contains(":");
    String[] parts = text.split(range ? ":" : ",", -1);
    String usage = "--orders takes START:STEP:END or a list such as 0.5,1, not '" + text + "'";
    if (range && parts.length != 3) {
      throw new BadInputException(usage);
    }
    double[] numbers = new double[parts.length];
    try {
      for (int i = 0; i < parts.length; i++) {
        numbers[i] = Double.parseDouble(parts[i]);
      }
    } catch (NumberFormatException e) {
      throw new BadInputException(usage, e);
    }
    return range ? Orders.grid(numbers[0], numbers[1], numbers[2]) : Orders.of(numbers);
  }

  /** Returns the nodes with the given ids. Letter case matters only where it tells ids apart. */
  public static int[] nodes(String flag, List<String> ids, Graph graph) {
    List<String> folded = graph.ids().stream().map(Arguments::folded).toList();
    int[] nodes = new int[ids.size()];
    for (int i = 0; i < nodes.length; i++) {
      String id = ids.get(i);
      nodes[i] = graph.ids().contains(id) ? graph.ids().indexOf(id) : folded.indexOf(folded(id));
      if (nodes[i] < 0) {
        String some = String.join(", ", graph.ids().subList(0, Math.min(3, graph.size())));
        throw new BadInputException(
            flag + ": no node has the id '" + id + "'; the ids begin with " + some);
      }
    }
    return nodes;
  }

  private static String folded(String id) {
    return id.strip().toLowerCase(Locale.ROOT);
  }
}
