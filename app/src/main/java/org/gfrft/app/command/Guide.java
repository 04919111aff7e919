package org.gfrft.app.command;

import java.util.List;

/**
 * What a command's help opens with.
 *
 * @param everyday the flags that most runs need, in the order to show them
 */
record Guide(List<String> everyday, List<Usage> examples) {
  /** A command line without the program's name, and what it is for. */
  record Usage(String purpose, String line) {}

  private static final Guide NONE = new Guide(List.of(), List.of());

  private static Guide of(
      String everyday, String purpose, String line, String purpose2, String line2) {
    return new Guide(
        List.of(everyday.split(" ")),
        List.of(new Usage(purpose, line), new Usage(purpose2, line2)));
  }

  static Guide of(String command) {
    return switch (command) {
      case "compare" ->
          of(
              "--graph --signals --history -k --prior --noise --out --report",
              "All methods on your own readings, with a report",
              "compare --graph graph.csv --signals readings.csv -k 10 --report compare.html",
              "A paper's table and figures: two values of K at three noise levels",
              "compare -k 16,32 --noise 0,0.02,0.05 --out table.tex --figures figures");
      case "explain" ->
          of(
              "--graph --signals -k --subspace --out --report",
              "The terms for one of your signals, with a report",
              "explain --graph graph.csv --signals readings.csv --rows 0 --report explain.html",
              "A generated case in which the theorem promises a gain",
              "explain --pattern bandlimited --subspace lowest --normalize none");
      case "transform" ->
          of(
              "--graph --signals --order --inverse --out",
              "Each row's spectrum at order 0.5",
              "transform --graph graph.csv --signals readings.csv --order 0.5 --out spectra.csv",
              "And back",
              "transform --graph graph.csv --signals spectra.csv --order 0.5 --inverse");
      case "generate" ->
          of(
              "--nodes --pattern --count --out --out-graph",
              "A sensor network with 200 rows of readings",
              "generate --nodes 40 --pattern readings --count 200 --out readings.csv --out-graph graph.csv",
              "Readings with gaps on your own graph",
              "generate --graph graph.csv --pattern readings --count 200 --gaps 0.1 --out gaps.csv");
      case "inspect" ->
          of(
              "--graph --signals --missing --sensors --id-column --time-column",
              "What each row and column is taken for",
              "inspect --signals readings.csv",
              "The graph too, and how the table is matched to it",
              "inspect --graph graph.csv --signals readings.csv");
      case "fit" ->
          of(
              "--graph --history -k --sampler --block --out",
              "A model that keeps 10 numbers of each row",
              "fit --graph graph.csv --history readings.csv -k 10 --out model.npz",
              "One that takes 12 rows together",
              "fit --graph graph.csv --history readings.csv -k 10 --block 12 --out blocks.npz");
      case "sample" ->
          of(
              "--model --signals --out",
              "Compress a table",
              "sample --model model.npz --signals readings.csv --out samples.csv",
              "Only the rows from 150 on, to standard output",
              "sample --model model.npz --signals readings.csv --rows 150..");
      case "reconstruct" ->
          of(
              "--model --samples --out --std",
              "Bring the rows back",
              "reconstruct --model model.npz --samples samples.csv --out restored.csv",
              "With the standard deviation of each value",
              "reconstruct --model model.npz --samples samples.csv --out restored.csv --std std.csv");
      case "fill" ->
          of(
              "--signals --graph --out --std --report --save-model --model",
              "Fill a table's gaps",
              "fill --signals gaps.csv --out filled.csv",
              "With a graph, standard deviations and a report",
              "fill --graph graph.csv --signals gaps.csv --out filled.csv --std std.csv --report fill.html");
      case "compare-fillers" ->
          of(
              "--signals --graph --filler --truth --hide --rate --out",
              "All fillers, with a tenth of the readings hidden",
              "compare-fillers --signals readings.csv",
              "The same in longer gaps, for a paper",
              "compare-fillers --signals readings.csv --hide blocks --rate 0.1,0.3 --out fillers.tex");
      case "place" ->
          of(
              "--graph --history -k --keep --forbid --out --report",
              "The eight nodes that say most about the rest",
              "place --graph graph.csv --history readings.csv -k 8 --report place.html",
              "Three to add to the nodes 0 and 1, from the graph alone",
              "place --graph graph.csv -k 5 --keep 0,1");
      case "plugins" ->
          of(
              "--plugins --format",
              "What is installed",
              "plugins",
              "The same for a script, with each option's type and default",
              "plugins --format json");
      default -> NONE;
    };
  }
}
