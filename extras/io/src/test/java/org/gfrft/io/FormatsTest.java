package org.gfrft.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.io.format.NpyHeader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private static final Matrix SIGNALS =
      Matrix.ofRows(new double[] {1.5, 2, 3, 4}, new double[] {5, 6, 7, 1008.25});

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  static List<String> graphs() {
    return Fixtures.startingWith("graph-", "both");
  }

  static List<String> tables() {
    return Fixtures.startingWith("signals-", "both");
  }

  private SignalTable signals(String file) {
    return reading.signals(Gaps.REFUSED, reading.file(Reading.NAMED_PATH), file);
  }

  private Matrix adjacency(String file) {
    return reading.network(reader -> reader.graph(file)).graph().adjacency();
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void everyFormatGivesTheSameGraphFromAFileOrAPipe(String name) throws IOException {
    assertThat(adjacency(Fixtures.file(name))).isEqualTo(Reading.ADJACENCY);
    reading.piping(Fixtures.bytes(name));
    assertThat(adjacency("-")).isEqualTo(Reading.ADJACENCY);
  }

  @ParameterizedTest
  @MethodSource("tables")
  void everyFormatGivesTheSameSignals(String name) {
    assertThat(signals(Fixtures.file(name)).values()).isEqualTo(SIGNALS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "signals-fixed.h5.gz",
        "signals-table.h5.gz",
        "signals-dated.h5.gz",
        "signals-sheets.xlsx",
        "signals-snappy.parquet",
        "signals-int96.parquet",
        "signals-long.parquet"
      })
  void framesKeepTheirTimesAndIds(String name) {
    SignalTable table = signals(Fixtures.file(name));
    assertThat(table.labels())
        .containsExactly(List.of("2024-01-31 23:30:00"), List.of("2024-02-01 00:30:00"));
    assertThat(table.columns().names()).containsExactly("a", "b", "c", "d");
  }

  @Test
  void aPickleNamesItsNodes() {
    for (String name : Fixtures.startingWith("graph-protocol", "graph-numpy-ids")) {
      assertThat(reading.network(reader -> reader.graph(Fixtures.file(name))).graph().ids())
          .containsExactly("a", "b", "c", "d");
    }
  }

  @Test
  void aNamePicksAVariable() {
    assertThat(adjacency(Fixtures.file("two-graphs.npz:second")))
        .isEqualTo(Reading.ADJACENCY.times(2));
    assertThat(signals(Fixtures.file("layers.npy:1")).values()).isEqualTo(SIGNALS);
    assertThat(reading.matrix(Fixtures.file("graph-gspbox.mat:G.L")).row(1))
        .containsExactly(-1, 3, -2, 0);
    assertThat(adjacency(Fixtures.file("graph-undirected.graphml:lanes")).row(1))
        .containsExactly(2, 0, 2, 0);
    assertThat(adjacency(Fixtures.file("logical.mat:sparse")).row(2)).containsExactly(0, 1, 0, 1);
    assertThat(adjacency(Fixtures.file("logical.mat:dense")).row(2)).containsExactly(0, 1, 0, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "two-graphs.npz|'first' (4 × 4), 'second' (4 × 4)",
        "two-graphs.npz:third|no variable 'third'; it holds 'first'",
        "complex.npy|complex numbers",
        "object.pkl|'collections.Counter'",
        "graph-gspbox.mat:G.L|negative weight",
        "signals-single.npy|must be square",
        "absent.csv|no such file"
      })
  void unusableGraphsAreRefused(String name, String message) {
    assertThatThrownBy(() -> adjacency(Fixtures.file(name)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anUnknownCompressionIsNamed() {
    assertThatThrownBy(() -> signals(Fixtures.file("blosc.h5.gz"))).hasMessageContaining("complib");
  }

  @Test
  void graphMlSavedAgainAsUtf16Reads() throws IOException {
    String xml = new String(Fixtures.bytes("graph-undirected.graphml"), UTF_8);
    assertThat(adjacency(reading.file(xml.getBytes(StandardCharsets.UTF_16))))
        .isEqualTo(Reading.ADJACENCY);
  }

  @Test
  void graphMlResolvesNoExternalEntity() {
    String weight = Path.of(reading.file("7")).toUri().toString();
    String xml =
        """
        <!DOCTYPE graphml [<!ENTITY w SYSTEM "%s">]>
        <graphml><key id="weight" for="edge"/><graph><node id="a"/><node id="b"/>
        <edge source="a" target="b"><data key="weight">&w;</data></edge></graph></graphml>
        """
            .formatted(weight);
    assertThatThrownBy(() -> reading.graph(xml)).hasMessageContaining("external entity 'w'");
    assertThat(reading.graph(xml.replace("&w;", "5")).degrees()).containsExactly(5, 5);
  }

  @Test
  void absurdSizesAreRefusedWithTheMemoryThatTheyNeed() {
    String market =
        "%%MatrixMarket matrix coordinate pattern symmetric\n900000000 900000000 1\n2 1\n";
    assertThatThrownBy(() -> reading.graph(market)).hasMessageContaining("335.3 GB of memory");
    String npy = reading.file(NpyHeader.ofTable(40_000, 40_000).bytes());
    assertThatThrownBy(() -> adjacency(npy)).hasMessageContaining("11.9 GB of memory");
    String pickle = reading.file("\200\4\216\0\0\0\0\0\1\0\0".getBytes(ISO_8859_1));
    assertThatThrownBy(() -> adjacency(pickle)).hasMessageContaining("1.0 TB of memory");
    String table = reading.file(NpyHeader.ofTable(2_000_000_000, 4).bytes());
    assertThatThrownBy(() -> signals(table)).hasMessageContainingAll("truncated", "59.6 GB");
  }

  @Test
  void hashesCoverTheWholeFileAndStandardInput() throws NoSuchAlgorithmException {
    byte[] bytes = Reading.PATH.getBytes(UTF_8);
    String expected = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    for (String file : List.of(reading.file(bytes), "-")) {
      Map<String, String> hashes =
          reading
              .piping(bytes)
              .with(
                  reader -> {
                    reader.graph(file).read();
                    return reader.hashes();
                  });
      assertThat(hashes).isEqualTo(Map.of(file, expected));
    }
  }
}
