package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.io.shape.Numerals;

class TextPropertiesTest {
  private static final String AWKWARD = "ab 019=+-@'\",;|#%/\t\né数";
  private static final String DAMAGE = "0123456789,,,;;\t\n\n\r\"#.-eNa x{}:";

  private Path folder;

  @BeforeProperty
  void createFolder() throws IOException {
    folder = Files.createTempDirectory("text-properties");
  }

  @AfterProperty
  void deleteFolder() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  private static double anyDouble(Random random) {
    double value =
        switch (random.nextInt(3)) {
          case 0 -> Double.longBitsToDouble(random.nextLong());
          case 1 -> Math.rint(random.nextGaussian() * 1e6) / Math.pow(10, random.nextInt(9));
          default -> random.nextGaussian();
        };
    return Double.isFinite(value) ? value : 0;
  }

  private static String anyText(Random random, String alphabet, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
    return text.toString();
  }

  @Property(seed = "1", tries = 3000)
  void numbersParseAsTheJdkParsesThem(@ForAll long seed) {
    double value = anyDouble(new Random(seed));
    assertThat(Double.parseDouble(Numerals.format(value))).isEqualTo(value);
    for (String text : List.of(Numerals.format(value), BigDecimal.valueOf(value).toPlainString())) {
      assertThat(Numerals.PLAIN.parse(text)).isEqualTo(Double.parseDouble(text));
      assertThat(Numerals.COMMA.parse(text.replace('.', ','))).isEqualTo(Double.parseDouble(text));
    }
    String german = String.format(Locale.GERMANY, "%,.2f", value);
    assertThat(Numerals.COMMA.parse(german))
        .isEqualTo(Double.parseDouble(String.format(Locale.ROOT, "%.2f", value)));
  }

  @Property(seed = "2", tries = 3000)
  void onlyWhatTheJdkParsesIsANumber(@ForAll long seed) {
    Random random = new Random(seed);
    String text = anyText(random, "0123.eE+-", 1 + random.nextInt(6));
    Double expected;
    try {
      expected = Double.valueOf(text);
    } catch (NumberFormatException e) {
      expected = Double.NaN;
    }
    assertThat(Double.valueOf(Numerals.POINT.parse(text))).isEqualTo(expected);
  }

  @Property(seed = "3", tries = 200)
  void aWrittenTableReadsBack(@ForAll long seed) {
    Random random = new Random(seed);
    int nodes = 2 + random.nextInt(5);
    List<String> ids =
        IntStream.range(0, nodes)
            .mapToObj(i -> (anyText(random, AWKWARD, 3) + "n" + i).strip())
            .toList();
    Matrix values =
        Matrix.of(
            1 + random.nextInt(9),
            nodes,
            (i, j) -> j > 0 && random.nextInt(9) == 0 ? Double.NaN : anyDouble(random) % 1e140);
    List<List<String>> labels =
        IntStream.range(0, values.rows())
            .mapToObj(i -> List.of((anyText(random, AWKWARD, 3) + "r").strip()))
            .toList();
    String suffix = List.of(".csv", ".tsv", ".csv.gz", ".npy", ".npy.gz").get(random.nextInt(5));
    Path file = folder.resolve("table" + suffix);
    TableWriter.write(file, Columns.of(List.of("label"), ids), labels, values);
    SignalTable table =
        new Reading(folder)
            .with(
                inputs ->
                    inputs.table(file.toString(), Nodes.named(ids)).gaps(Gaps.ALLOWED).read());
    assertThat(table.values()).isEqualTo(values);
    if (!suffix.contains("npy")) {
      assertThat(table.labels()).isEqualTo(labels);
      assertThat(table.columns().names()).isEqualTo(ids);
    }
  }

  @Property(seed = "4", tries = 100)
  void aGraphReadsBackAsAMatrixAListAndMatrixMarket(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 5 + random.nextInt(8);
    List<Graph.Edge> edges = new ArrayList<>();
    for (int node = 1; node < size; node++) {
      edges.add(new Graph.Edge(random.nextInt(node), node, Math.exp(9 * random.nextGaussian())));
    }
    Matrix expected = Graph.of(size, edges).adjacency();
    String separator = List.of(",", ";", "\t", " ", ", ").get(random.nextInt(5));
    StringBuilder matrix = new StringBuilder();
    for (int row = 0; row < size; row++) {
      matrix.append(
          Arrays.stream(expected.row(row))
              .mapToObj(Double::toString)
              .collect(Collectors.joining(separator, "", "\n")));
    }
    String list =
        edges.stream()
            .map(e -> (e.target() + 1) + " " + (e.source() + 1) + " " + e.weight() + "\n")
            .collect(Collectors.joining());
    String banner =
        "%%MatrixMarket matrix coordinate real symmetric\n"
            + size
            + " "
            + size
            + " "
            + edges.size()
            + "\n";
    for (String text : List.of(matrix.toString(), list.replace(" ", separator), banner + list)) {
      assertThat(new Reading(folder).graph(text).adjacency()).isEqualTo(expected);
    }
  }

  @Property(seed = "5", tries = 500)
  void damagedTextIsReadOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> samples =
        List.of(
            Reading.PATH,
            Reading.NAMED_PATH,
            ",a,b\na,0,1\nb,1,0\n",
            "id,lat,lon\n1,40.1,116.2\n2,40.3,116.1\n",
            "time,a,b,c,d\n1/2/2024 8:00,1,2,3,4\n1/2/2024 9:00,5,,7,8.5\n",
            "t,node,value\n1,a,1\n1,b,2\n2,a,3\n",
            "a,1,2\nb,3,4\nc,5,6\nd,7,8\n",
            "");
    StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
    for (int change = random.nextInt(6); change > 0; change--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          at + random.nextInt(1 + random.nextInt(20)),
          anyText(random, DAMAGE, random.nextInt(4)));
    }
    Reading reading = new Reading(folder);
    String file = reading.file(text.toString());
    String graph = reading.file(random.nextBoolean() ? Reading.PATH : Reading.NAMED_PATH);
    List<Supplier<Object>> readers =
        List.of(
            () -> reading.network(reader -> reader.graph(file)),
            () -> reading.network(reader -> reader.distances(file)),
            () -> reading.network(reader -> reader.coordinates(file)),
            () -> reading.matrix(file),
            () -> reading.signals(Gaps.ALLOWED, graph, file).times());
    for (Supplier<Object> reader : readers) {
      try {
        assertThat(reader.get()).isNotNull();
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageStartingWith(file);
      }
    }
  }
}
