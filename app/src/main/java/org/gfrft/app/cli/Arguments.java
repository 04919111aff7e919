package org.gfrft.app.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.core.Orders;
import picocli.CommandLine;

/** The small languages inside flags' values. */
public final class Arguments {
  private Arguments() {}

  /** Lets a later flag win, so that one after an argument file overrides the file's. */
  public static CommandLine lenient(CommandLine parser) {
    return parser.setCaseInsensitiveEnumValuesAllowed(true).setOverwrittenOptionsAllowed(true);
  }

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
    if (ids.isEmpty()) {
      return new int[0];
    }
    Map<String, Integer> exact = new HashMap<>();
    Map<String, Integer> folded = new HashMap<>();
    List<String> all = graph.ids();
    for (int node = 0; node < all.size(); node++) {
      exact.putIfAbsent(all.get(node), node);
      folded.putIfAbsent(folded(all.get(node)), node);
    }
    int[] nodes = new int[ids.size()];
    for (int i = 0; i < nodes.length; i++) {
      String id = ids.get(i);
      nodes[i] = exact.getOrDefault(id, folded.getOrDefault(folded(id), -1));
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
