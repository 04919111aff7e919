package org.gfrft.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.Plugins;
import org.gfrft.io.format.NpyHeader;
import org.gfrft.io.format.NpzWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files whose parts contradict each other are refused, and cause neither a fault nor a hang. */
class MalformedFilesTest {
  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  private void assertRefused(String file, Function<DataReader, ?> job, String cause) {
    assertThatThrownBy(() -> reading.with(job))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file)
        .hasMessageContaining(cause);
  }

  @Test
  void theNumberOfNodesBesideAnEdgeIndexIsOneNumber() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    NpzWriter archive = new NpzWriter(bytes);
    archive.matrix("edge_index", Matrix.ofRows(new double[] {0, 1}, new double[] {1, 2}));
    archive.matrix("num_nodes", Matrix.ofRows(new double[] {3, 9}));
    archive.finish();
    String file = reading.file(bytes.toByteArray());

    assertRefused(file, reader -> reader.graph(file + ":edge_index").read(), "one number");
  }

  @Test
  void aMatrixNeedsRowsBelowItsHeader() {
    String file = reading.file("a,b,c\n,,\n");

    assertRefused(
        file,
        reader -> reader.matrix(file, Nodes.named(List.of("a", "b", "c"))),
        "no rows of data");
  }

  @Test
  void aFeedsRowWithoutATimeGivesNoLabelsForOthers() {
    String file = reading.file("time,a\n2024-01-01,1.5\nsoon,2\n");

    assertRefused(
        file,
        reader -> {
          List<List<String>> labels = new ArrayList<>();
          for (SignalTable block :
              reader.table(file).gaps(Gaps.ALLOWED).live(true).stream().blocks(1)) {
            labels.add(block.labelsAt(block.times().orElseThrow()[0]));
          }
          return labels;
        },
        "a time that can be read");
  }

  @Test
  void aZipCommentThatIsNoText() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, ISO_8859_1)) {
      ZipEntry entry = new ZipEntry("a.npy");
      entry.setComment("\377\376");
      zip.putNextEntry(entry);
    }
    String file = reading.file(bytes.toByteArray());
    assertRefused(file, reader -> reader.graph(file).read(), "damaged");
    assertRefused(file, reader -> reader.model(file), "damaged");
    assertRefused(file, reader -> reader.filler(file, Plugins.installed()), "damaged");
  }

  @Test
  void aModelThatAsksForMoreThanTheHeap() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile model = new ZipFile("src/test/resources/models/version-2.npz");
        ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(model.entries())) {
        zip.putNextEntry(new ZipEntry(entry.getName()));
        zip.write(
            entry.getName().equals("time.npy")
                ? NpyHeader.ofTable(2_000_000_000, 0).bytes()
                : model.getInputStream(entry).readAllBytes());
      }
    }
    String file = reading.file(bytes.toByteArray());
    assertRefused(file, reader -> reader.model(file), "memory");
  }

  @Test
  void aMatrixMarketArrayOfManyColumnsAndNoRow() {
    String file = reading.file("%%MatrixMarket matrix array real general\n0 2000000000\n7\n");
    assertRefused(file, reader -> reader.matrix(file, Nodes.unnamed(4)), "line 3: more entries");
  }

  @Test
  void aGraphMlEdgeOutsideItsGraph() {
    String edge = "<edge source='a' target='b'><data key='weight'>2</data></edge>";
    String file = reading.file("<graphml>\n" + edge + "</graphml>");
    assertRefused(file, reader -> reader.graph(file).read(), "line 2: <edge> stands outside");

    String nodes = "<node id='a'><data key='drawing'>" + edge + "</data></node><node id='b'/>";
    assertThat(reading.graph("<graphml><graph>" + nodes + edge + "</graph></graphml>").degrees())
        .containsExactly(2, 2);
  }

  private String pickle(String opcodes) {
    return reading.file(("\200\2" + opcodes + ".").getBytes(ISO_8859_1));
  }

  /** Returns the bytes 1 to 4 as an array of a shape, with its axes turned. */
  private String turned(String shape, String axes) {
    String buffer = "cnumpy.core.numeric\n_frombuffer\n(C\4\1\2\3\4cnumpy\ndtype\nU\3|u1\205R";
    return pickle(buffer + "(" + shape + "tU\1K(" + axes + "ttR");
  }

  @Test
  void pickledAxesThatAreNoPermutation() {
    assertThat(reading.matrix(turned("K\2K\2", "K\1K\0")))
        .isEqualTo(Matrix.ofRows(new double[] {1, 3}, new double[] {2, 4}));
    for (String file : new String[] {turned("K\2K\2", "K\0K\0"), turned("K\2K\2K\0", "K\0K\1")}) {
      assertRefused(file, reader -> reader.graph(file).read(), "axes do not fit its shape");
    }
  }

  // SETITEM, SETITEMS and DICT, with a list or a dict as the key.
  @ParameterizedTest
  @ValueSource(strings = {"}]K\1s", "}(K\1K\1]K\1u", "(]K\1d", "}}K\1s"})
  void aPickledKeyThatPythonCannotHash(String opcodes) {
    String file = pickle(opcodes);
    assertRefused(file, reader -> reader.graph(file).read(), "is the key of a dict");
  }
}
