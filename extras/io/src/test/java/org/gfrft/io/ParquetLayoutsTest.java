package org.gfrft.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jpountz.lz4.LZ4Factory;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.NullType;
import org.gfrft.io.source.MemoryGuard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Parquet's folders, indexes, older codecs and newer types, in files made to the specification. */
class ParquetLayoutsTest {
  @TempDir Path folder;

  private Stored read(ParquetFiles file) throws IOException {
    return Stored.read(file.write(folder.resolve("one.parquet")), "");
  }

  private Stored readFolder() {
    return Stored.read(folder.toString(), "");
  }

  private static ParquetFiles column(long... values) throws IOException {
    return new ParquetFiles().column("a", values);
  }

  private static String range(int start, int stop, int step) {
    return "{'kind': 'range', 'name': 'year', 'start': %s, 'stop': %s, 'step': %s}"
        .formatted(start, stop, step);
  }

  @ParameterizedTest
  @CsvSource({"part., .parquet", "data_, .parq", "000000_, ''"})
  void partsAreInNaturalOrderWhateverTheirSuffix(String prefix, String suffix) throws IOException {
    for (int part = 0; part < 12; part++) {
      column(part).write(folder.resolve(prefix + part + suffix));
    }
    column(99).write(folder.resolve("_metadata"));
    column(99).write(folder.resolve("_temporary/part.12.parquet"));
    Files.writeString(folder.resolve(".part.0.parquet.crc"), "sum");
    assertThat(readFolder().lines())
        .isEqualTo(IntStream.range(0, 12).mapToObj(Integer::toString).toList());
  }

  @Test
  void theColumnsOfPartsAreMatchedByName() throws IOException {
    column(1).column("b", 2).write(folder.resolve("0.parquet"));
    column().column("b").write(folder.resolve("1.parquet"));
    new ParquetFiles().column("b", 4).column("a", 3).write(folder.resolve("2.parquet"));
    assertThat(readFolder().lines()).containsExactly("1,2", "3,4");
    column(5).column("c", 6).write(folder.resolve("3.parquet"));
    assertThatThrownBy(this::readFolder)
        .hasMessageContainingAll("3.parquet has other columns", "'b', 'c'");
  }

  @Test
  void aPartThatIsCutOrNoParquetIsNamed() throws IOException {
    Path first = Path.of(column(1).write(folder.resolve("0.parquet")));
    Files.write(folder.resolve("1.parquet"), Arrays.copyOf(Files.readAllBytes(first), 30));
    assertThatThrownBy(this::readFolder).hasMessageContaining("1.parquet: the file is truncated");
    Files.writeString(folder.resolve("1.parquet"), "a\n2\n");
    assertThatThrownBy(this::readFolder).hasMessageContaining("it holds '1.parquet'");
  }

  @ParameterizedTest
  @CsvSource({
    "_delta_log/00000000000000000000.json, ., Delta",
    "_delta_log/00000000000000000000.json, year=2024, Delta",
    ".hoodie/hoodie.properties, ., Hudi",
    "metadata/v1.metadata.json, data, Iceberg"
  })
  void aTableWithALogIsRefusedByName(String log, String parts, String kind) throws IOException {
    Files.createDirectories(folder.resolve(log).getParent());
    Files.writeString(folder.resolve(log), "{}");
    column(1).write(folder.resolve(parts).resolve("part-0.parquet"));
    for (Path given : List.of(folder, folder.resolve(parts))) {
      assertThatThrownBy(() -> Stored.read(given.toString(), ""))
          .hasMessageContaining(kind + " table");
    }
  }

  @Test
  void aStoredIndexOfIntegersLeadsAsALabel() throws IOException {
    Stored frame = read(column(7, 8).column("step", 30, 10).index("'step'"));
    assertThat(frame.header()).containsExactly("step", "a");
    assertThat(frame.labelColumns()).containsOnly(0);
    assertThat(frame.lines()).containsExactly("30,7", "10,8");
  }

  @ParameterizedTest
  @CsvSource({"1990, 1993, 1, 1990 1991 1992", "0, 11, 5, 0 5 10", "4, -1, -2, 4 2 0"})
  void aNamedRangeIsALabel(int start, int stop, int step, String labels) throws IOException {
    Stored frame = read(column(7, 8, 9).index(range(start, stop, step)));
    assertThat(frame.header()).containsExactly("year", "a");
    assertThat(frame.labelColumns()).containsOnly(0);
    assertThat(frame.column(0)).containsExactly(labels.split(" "));
  }

  @Test
  void aRangeWithoutANameOrOfAnotherLengthIsNoColumn() throws IOException {
    assertThat(read(column(7).index(range(0, 1, 1).replace("'year'", "null"))).lines())
        .containsExactly("7");
    assertThat(read(column(7).index(range(0, 5, 1))).lines()).containsExactly("7");
    assertThat(read(column(7).column("year", 0).index(range(0, 1, 1))).lines())
        .containsExactly("7,0");
  }

  @ParameterizedTest
  @CsvSource({"1992, 2000, 2001, 2000", "1993, 1990, 1993, 1992"})
  void partsHaveTheirOwnRangesOrShareOne(int firstStop, int start, int stop, String last)
      throws IOException {
    column(7, 8).index(range(1990, firstStop, 1)).write(folder.resolve("0.parquet"));
    column(9).index(range(start, stop, 1)).write(folder.resolve("1.parquet"));
    assertThat(readFolder().column(0)).containsExactly("1990", "1991", last);
  }

  private static byte[] block(byte[] page, int from, int to) {
    return LZ4Factory.safeInstance().fastCompressor().compress(page, from, to - from);
  }

  /** Hadoop's frame: the plain length, and each block after its own. */
  private static byte[] frame(int length, byte[]... blocks) {
    ByteBuffer frame = ByteBuffer.allocate(4096).putInt(length);
    Arrays.stream(blocks).forEach(block -> frame.putInt(block.length).put(block));
    return Arrays.copyOf(frame.array(), frame.position());
  }

  static List<UnaryOperator<byte[]>> olderLz4() {
    return List.of(
        page -> block(page, 0, 800),
        page -> frame(800, block(page, 0, 800)),
        page -> frame(800, block(page, 0, 300), block(page, 300, 800)),
        page -> {
          byte[] first = frame(300, block(page, 0, 300));
          byte[] second = frame(500, block(page, 300, 800));
          return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
        });
  }

  @ParameterizedTest
  @MethodSource("olderLz4")
  void theOlderLz4IsReadWithOrWithoutFrames(UnaryOperator<byte[]> packing) throws IOException {
    ParquetFiles file = new ParquetFiles().packed(CompressionCodec.LZ4, packing);
    assertThat(read(file.column("a", LongStream.range(0, 100).toArray())).lines())
        .isEqualTo(IntStream.range(0, 100).mapToObj(Integer::toString).toList());
  }

  @Test
  void aLogicalTypeOfTheFutureLeavesThePhysicalOne() throws IOException {
    LogicalType eleventh = LogicalType.UNKNOWN(new NullType());
    Path file = folder.resolve("one.parquet");
    column(7, 8).changed(footer -> footer.getSchema().get(1).setLogicalType(eleventh)).write(file);
    assertThat(Stored.read(file.toString(), "").lines()).containsExactly("7", "8");
    // In Thrift's compact form, an empty struct as field 11 becomes one as field 60.
    String known = Files.readString(file, ISO_8859_1);
    assertThat(known).containsOnlyOnce("\274\0\0");
    byte[] future = known.replace("\274\0\0", "\14\170\0\0").getBytes(ISO_8859_1);
    future[future.length - 8]++;
    assertThat(Stored.read(Files.write(file, future).toString(), "").lines())
        .containsExactly("7", "8");
  }

  @ParameterizedTest
  @CsvSource({"3000000000", "2000000000"})
  void aDeclaredSizePastTheLimitIsRefusedBeforeAnyRow(long rows) throws IOException {
    ParquetFiles file =
        column(1).column("b", 2).changed(footer -> footer.getRow_groups().get(0).setNum_rows(rows));
    assertThatThrownBy(() -> read(file))
        .hasMessageContainingAll("one.parquet", rows + " × 2", "the limit is");
  }

  @Test
  void aFileThatIsLargeEnoughMayBeStreamedPastTheLimit() {
    assertThatCode(() -> MemoryGuard.requireDeclared("file", 1_000_000, 4096, 1L << 30))
        .doesNotThrowAnyException();
  }
}
