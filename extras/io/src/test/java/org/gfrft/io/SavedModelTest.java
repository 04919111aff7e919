package org.gfrft.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.core.Fit;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Model;
import org.gfrft.core.ModelStage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedModelTest {
  private static final String VERSION_2 = "src/test/resources/models/version-2";
  private static final String VERSION_1 = "src/test/resources/models/version-1";

  @TempDir Path folder;
  private Reading reading;

  @BeforeEach
  void start() {
    reading = new Reading(folder);
  }

  /**
   * The expected values are those of docs/model-file.md's formulas, applied to the file by NumPy.
   */
  @Test
  void aModelOfVersionOneStillOpensWhole() {
    SavedModel saved = SavedModel.load(Path.of(VERSION_1 + ".npz"));
    SignalTable today = table(reading.file("a,b,c,d\n5,9,7,8\n4,5,8,6\n"), saved);
    SignalTable samples =
        reading.with(reader -> reader.samples(VERSION_1 + "-samples.csv", saved).read());

    assertThat(saved.sample(today).toArray())
        .containsExactly(samples.values().toArray(), within(1e-12));
    assertThat(saved.reconstruct(samples).toArray())
        .containsExactly(table(VERSION_1 + "-rows.csv", saved).values().toArray(), within(1e-12));
    assertThat(saved.model().deviations(samples.values()).orElseThrow().toArray())
        .containsExactly(table(VERSION_1 + "-std.csv", saved).values().toArray(), within(1e-12));
    assertThat(saved.columns(List.of()).names()).containsExactly("d", "b", "a", "c");
  }

  @Test
  void aLoadedModelIsSavedAgainWithNothingLost() throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of(VERSION_1 + ".npz"));
    ByteArrayOutputStream again = new ByteArrayOutputStream();
    SavedModel.load(new ByteArrayInputStream(bytes)).save(again);
    Map<String, String> arrays = entries(again.toByteArray());
    arrays.remove("seal.npy");
    assertThat(arrays).isEqualTo(entries(bytes));
  }

  private static Map<String, String> entries(byte[] archive) throws IOException {
    Map<String, String> entries = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        entries.put(entry.getName(), new String(in.readAllBytes(), ISO_8859_1));
      }
    }
    return entries;
  }

  @Test
  void aFittedModelComesBackWithItsIdsAndWritesRowsInTheHistorysOrder() throws IOException {
    Graph graph = reading.graph(Reading.NAMED_PATH);
    SignalTable history =
        reading.table(
            Reading.NAMED_PATH,
            "time,d,b,a,c\n8:00,4,2,1,3\n8:05,6,4,3,5\n8:10,5,3,2,4\n8:15,9,7,6,8\n");
    Fit fit = Gfrft.of(graph).fitting().history(history.values()).samples(1).order(1).fit();
    Path file = folder.resolve("model.npz");
    SavedModel.of(fit, history).withProvenance(Map.of("site", List.of("north", 7))).save(file);

    SavedModel saved = SavedModel.load(file);
    Matrix rows =
        saved
            .model()
            .reconstruct(saved.sample(table(reading.file("c,a,d,b\n12,10,13,11\n"), saved)));
    TableWriter.write(
        folder.resolve("rows.csv"),
        saved.columns(List.of("time")),
        List.of(List.of("9:00")),
        Matrix.of(1, 4, (row, node) -> Math.rint(rows.get(row, node))));

    assertThat(Files.readString(folder.resolve("rows.csv")))
        .isEqualTo("time,d,b,a,c\n9:00,13,11,10,12\n");
    assertThat(saved.provenance())
        .containsEntry("site", List.of("north", 7))
        .containsEntry("mse_validation_db", fit.validationError().orElseThrow());
    assertThatThrownBy(() -> saved.withProvenance(Map.of("nodes", 3)))
        .hasMessageContaining("'nodes'");
  }

  @Test
  void anotherModelsSamplesGetNoAdviceToMatchThemByPosition() {
    SavedModel saved = SavedModel.load(Path.of(VERSION_1 + ".npz"));
    String file = reading.file("y0_00000000,y1_00000000,mean,order\n1,2,3,0\n");
    assertThatThrownBy(() -> reading.with(reader -> reader.samples(file, saved).read()))
        .isInstanceOfSatisfying(
            BadFileException.class, refusal -> assertThat(refusal.note().hint()).isEmpty())
        .hasMessageContaining("no samples of the model");
  }

  @Test
  void aTableThatIsNotFinishedLeavesNoFile() {
    try (TableWriter writer =
        TableWriter.create(folder.resolve("rows.csv"), Columns.of(List.of("time"), List.of("a")))) {
      assertThatThrownBy(() -> writer.write(List.of(), Matrix.ofRows(new double[] {1})))
          .hasMessageContaining("needs 1 label");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"\"version\" : 1,\"version\" : 7,newer gfrft", "\"stored\",\"none\",have changed"})
  void aNewerOrAlteredModelIsRefused(String field, String altered, String cause)
      throws IOException {
    assertThatThrownBy(() -> SavedModel.load(altered(Path.of(VERSION_1 + ".npz"), field, altered)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("model.npz", cause);
  }

  private Path altered(Path original, String field, String altered) throws IOException {
    // The manifest's length stands in its header, so it must not change.
    String padded = altered + " ".repeat(field.length() - altered.length());
    Path file = folder.resolve("model.npz");
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(original));
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        String bytes = new String(in.readAllBytes(), ISO_8859_1);
        out.write(bytes.replace(wide(field), wide(padded)).getBytes(ISO_8859_1));
      }
    }

    return file;
  }

  /** A file of 1.0 has no seal, and one of today has. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  "nodes" : [ "a", "b"       | "nodes" : [ "b", "a"
  [ 3, 1, 0, 2 ]             | [ 1, 3, 0, 2 ]
  "mean", "order"            | "order", "mean"
  "std_relative" : false     | "std_relative" : true
  "nodes_named" : true,      | "nodes_named": false,
  """)
  void aChangeToTheManifestThatWouldAlterTheOutputIsRefused(String field, String altered)
      throws IOException {
    Path sealed = folder.resolve("sealed.npz");
    SavedModel.load(Path.of(VERSION_1 + ".npz")).save(sealed);
    for (Path original : List.of(Path.of(VERSION_1 + ".npz"), sealed)) {
      assertThatThrownBy(() -> SavedModel.load(altered(original, field, altered)))
          .hasMessageContainingAll("model.npz", "changed since it was written");
    }
  }

  /** The expected rows are those of docs/model-file.md's formulas, applied to the file by NumPy. */
  @Test
  void aModelOfVersionTwoOpensWhole() {
    SavedModel saved = SavedModel.load(Path.of(VERSION_2 + ".npz"));
    SignalTable samples =
        reading.with(reader -> reader.samples(VERSION_2 + "-samples.csv", saved).read());

    assertThat(saved.sample(table(VERSION_2 + "-signals.csv", saved)).toArray())
        .containsExactly(samples.values().toArray(), within(1e-10));
    assertThat(saved.reconstruct(samples).toArray())
        .containsExactly(table(VERSION_2 + "-rows.csv", saved).values().toArray(), within(1e-10));
    assertThat(saved.model().blocks().rows()).isEqualTo(3);
  }

  @Test
  void aModelOfVersionTwoWithANonlinearPriorOpensWithItsPluginAndIsRefusedByNameWithout() {
    Model model = SavedModel.load(Path.of(VERSION_2 + "-sparse.npz")).model();
    Matrix spike = Matrix.of(1, 16, (row, node) -> node == 5 ? 3 : 0);

    assertThat(model.reconstruct(model.sample(spike)).toArray())
        .containsExactly(spike.toArray(), within(1e-3));
    assertThatThrownBy(
            () ->
                SavedModel.load(
                    altered(
                        Path.of(VERSION_2 + "-sparse.npz"),
                        "\"prior\", \"sparse\"",
                        "\"prior\", \"absent\"")))
        .hasMessageContaining("needs the prior plugin 'absent'");
  }

  /** A sampler's plugin that computes its weights leaves them a rounding error away from 1. */
  @Test
  void anUnsealedModelMayReadItsNodesUpToRoundingButNoOtherNodes() {
    Matrix encoder = Matrix.ofRows(new double[] {1e-17, Math.nextDown(1.0)});
    Model model = Model.of(new double[2], List.of(ModelStage.of(1, encoder, encoder.transpose())));
    Nodes nodes = Nodes.named(List.of("a", "b"));
    Columns columns = Columns.of(List.of(), nodes.ids());
    Predicate<String> passes =
        node ->
            new UnsealedModel(
                    new SavedModel("file", "id", model, nodes, columns, List.of(node), Map.of()))
                .agreesWithItself();

    assertThat(nodes.ids()).filteredOn(passes).containsExactly("b");
  }

  /** 1.0 gave the nodes no ids from a header with an empty cell, but kept its other cells. */
  @Test
  void anUnsealedModelWithoutIdsMayHaveAnyHeaderButNoOtherOrder() {
    Matrix encoder = Matrix.ofRows(new double[] {1, 0, 0});
    Model model = Model.of(new double[3], List.of(ModelStage.of(1, encoder, encoder.transpose())));
    Predicate<int[]> passes =
        order -> {
          Columns columns = Columns.of(List.of(), List.of("1", "0", "2"), order);
          return new UnsealedModel(
                  new SavedModel(
                      "file", "id", model, Nodes.unnamed(3), columns, List.of("0"), Map.of()))
              .agreesWithItself();
        };

    assertThat(passes.test(new int[] {0, 1, 2})).isTrue();
    assertThat(passes.test(new int[] {1, 0, 2})).isFalse();
  }

  /** The rows are more than one batch, whose end falls inside a block of three. */
  @Test
  void batchesHaveTheirTablesTimesOrNone() {
    SavedModel saved = SavedModel.load(Path.of(VERSION_2 + ".npz"));
    StringBuilder text = new StringBuilder("time," + String.join(",", saved.sampleColumns()));
    for (int row = 0; row < 20_001; row++) {
      text.append('\n').append(5 * row).append(",1,2,3,4,").append(row % 3 + 1);
    }
    List<SignalTable> samples = new ArrayList<>();
    try (DataReader reader = DataReader.open()) {
      saved
          .batchesOfSamples(reader.samples(reading.file(text.toString()), saved).stream())
          .forEach(samples::add);

      assertThat(samples).hasSize(2);
      assertThat(
              samples.stream()
                  .flatMapToDouble(b -> DoubleStream.of(b.times().orElseThrow()))
                  .toArray())
          .containsExactly(IntStream.range(0, 20_001).mapToDouble(row -> 5.0 * row).toArray());
      SignalStream untimed = reader.table(VERSION_2 + "-signals.csv", saved.nodes()).stream();
      assertThat(saved.batchesOfSignals(untimed).iterator().next().times()).isEmpty();
    }
  }

  private SignalTable table(String file, SavedModel saved) {
    return reading.with(reader -> reader.table(file, saved.nodes()).read());
  }

  private static String wide(String text) {
    return new String(text.getBytes(Charset.forName("UTF-32LE")), ISO_8859_1);
  }
}
