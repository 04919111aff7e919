package org.gfrft.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;
import org.gfrft.api.Matrix;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is particular to Parquet. {@link FormatsTest} reads each codec and layout. */
class ParquetTest {
  private Reading reading;
  private Path out;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
    out = folder.resolve("out.parquet");
  }

  private SignalTable signals(String file) {
    return reading.signals(Gaps.ALLOWED, reading.file(Reading.NAMED_PATH), file);
  }

  @Test
  void aPandasIndexLeadsInItsZoneAndANullIsAGap() {
    SignalTable table = signals(Fixtures.file("zoned.parquet"));
    assertThat(table.columns().labelHeaders()).containsExactly("time");
    assertThat(table.labels())
        .containsExactly(
            List.of("2024-02-01 05:00:00+05:30"), List.of("2024-02-01 06:00:00+05:30"));
    assertThat(table.values().get(1, 1)).isNaN();
    assertThat(table.values().get(1, 3)).isEqualTo(1008.25);
    assertThat(reading.notes).anyMatch(note -> note.contains("hold lists: 'pair'"));
  }

  @Test
  void datesAndClocksAreSpelled() {
    assertThat(signals(Fixtures.file("dated.parquet")).labels())
        .containsExactly(List.of("2024-01-31", "23:30:00"), List.of("2024-02-01", "00:30:00"));
  }

  @Test
  void aBinaryPointIsAPosition() {
    Network network = reading.network(r -> r.coordinates(Fixtures.file("points.parquet")));
    assertThat(network.layout().orElseThrow().x(1)).isEqualTo(4);
    assertThat(network.layout().orElseThrow().y(1)).isEqualTo(8);
  }

  @Test
  void anUnknownCodecIsNamed() {
    assertThatThrownBy(() -> signals(Fixtures.file("brotli.parquet")))
        .hasMessageContaining("BROTLI, is not read");
  }

  @Test
  void aTableOfSeveralRowGroupsComesBackExactly() {
    int rows = 2_100;
    int nodes = 500;
    List<String> ids = IntStream.range(0, nodes).mapToObj(node -> "n." + node).toList();
    List<List<String>> labels = IntStream.range(0, rows).mapToObj(i -> List.of("ü" + i)).toList();
    Matrix values = Matrix.of(rows, nodes, (i, j) -> (i + j) % 11 == 0 ? Double.NaN : i * j / 7.0);
    TableWriter.write(out, Columns.of(List.of(""), ids), labels, values);
    SignalTable table =
        reading.with(
            reader -> reader.table(out.toString(), Nodes.named(ids)).gaps(Gaps.ALLOWED).read());
    assertThat(table.values()).isEqualTo(values);
    assertThat(table.labels()).isEqualTo(labels);
    assertThat(table.columns().labelHeaders()).containsExactly("");
  }

  /** Writes 4096 columns in twenty row groups. */
  static final class WideTable {
    public static void main(String[] arguments) {
      List<String> ids = IntStream.range(0, 4096).mapToObj(node -> "n" + node).toList();
      Matrix block = Matrix.of(50, ids.size(), (i, j) -> i == j % 50 ? j : Double.NaN);
      try (TableWriter writer =
          TableWriter.create(Path.of(arguments[0]), Columns.of(List.of(), ids))) {
        IntStream.range(0, 100).forEach(i -> writer.write(List.of(), block));
        writer.finish();
      }
    }
  }

  /** A quarter of 20,000 rows, in a quarter of 256 MB. */
  @Test
  void aWideTableIsWrittenInASmallHeap() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                WideTable.class.getName(),
                out.toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    assertThat(footer().getNum_rows()).isEqualTo(5000);
  }

  private FileMetaData footer() throws IOException {
    byte[] bytes = Files.readAllBytes(out);
    int length = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(bytes.length - 8);
    return Util.readFileMetaData(
        new ByteArrayInputStream(bytes, bytes.length - 8 - length, length));
  }

  @Test
  void theFooterGivesOtherReadersEachChunksPlaceAndRange() throws IOException {
    Matrix values = Matrix.of(300, 2, (i, j) -> j == 0 ? i % 3 - 1 : i < 7 ? Double.NaN : i);
    TableWriter.write(out, Columns.of(List.of(), List.of("few", "many")), List.of(), values);
    List<ColumnChunk> chunks = footer().getRow_groups().get(0).getColumns();
    ColumnMetaData few = chunks.get(0).getMeta_data();
    ColumnMetaData many = chunks.get(1).getMeta_data();
    assertThat(few.getDictionary_page_offset()).isEqualTo(4);
    assertThat(many.isSetDictionary_page_offset()).isFalse();
    assertThat(many.getData_page_offset()).isEqualTo(4 + few.getTotal_compressed_size());
    assertThat(many.getStatistics().getNull_count()).isEqualTo(7);
    assertThat(Stream.of(few.getStatistics().getMin_value(), many.getStatistics().getMax_value()))
        .map(bytes -> ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getDouble())
        .containsExactly(-1.0, 299.0);
  }

  @Test
  void theFilesOfAFolderAreOneTable() throws IOException {
    Files.createDirectory(out);
    Files.createFile(out.resolve("_SUCCESS"));
    Columns columns = Columns.of(List.of(), List.of("a", "b", "c", "d"));
    for (int part : new int[] {2, 0, 1}) {
      Matrix rows = Matrix.of(part, 4, (i, j) -> 10 * part + i);
      TableWriter.write(out.resolve("part-" + part + ".parquet"), columns, List.of(), rows);
    }
    assertThat(signals(out.toString()).values().column(3)).containsExactly(10, 20, 21);
    Files.write(out.resolve("part-3.parquet"), Fixtures.bytes("dated.parquet"));
    assertThatThrownBy(() -> signals(out.toString()))
        .hasMessageContaining("part-3.parquet has other");
  }

  @Test
  void twoColumnsOfOneNameAreRefused() {
    Columns columns = Columns.of(List.of("a"), List.of("a", "b"));
    assertThatThrownBy(() -> TableWriter.create(out, columns)).hasMessageContaining("one name");
    assertThat(out).doesNotExist();
  }
}
