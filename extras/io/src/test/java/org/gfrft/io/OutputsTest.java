package org.gfrft.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.io.format.NpzArchive;
import org.gfrft.io.format.NpzWriter;
import org.gfrft.io.output.ClosedPipeException;
import org.gfrft.io.output.CsvWriter;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.Outputs;
import org.gfrft.io.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;

  private static OutputStream failing(String message) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        throw new IOException(message);
      }
    };
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void nothingChangesWithoutTheCommit() throws IOException {
    Path kept = Files.writeString(folder.resolve("kept.csv"), "kept");
    try (Outputs outputs = new Outputs(OutputStream.nullOutputStream())) {
      outputs.open(kept).print("x".repeat(1 << 18));
      outputs.open(folder.resolve("new.csv")).print("new");
    }
    assertThat(kept).hasContent("kept");
    assertThat(names()).containsExactly("kept.csv");
  }

  @Test
  void flushingPassesRowsOnBeforeTheEnd() {
    ByteArrayOutputStream pipe = new ByteArrayOutputStream();
    try (Outputs outputs = new Outputs(pipe)) {
      Output output = outputs.open(null);
      output.print("row\n");
      assertThat(pipe.size()).isZero();
      output.flush();
      assertThat(pipe.size()).isEqualTo(4);
    }
  }

  @Test
  void oneFullOutputHarmsNoOther() throws IOException {
    Path kept = Files.writeString(folder.resolve("kept.csv"), "kept");
    try (Outputs outputs = new Outputs(failing("No space left on device"))) {
      outputs.open(kept).print("new");
      outputs.open(null).print("table");
      assertThatThrownBy(outputs::commit)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("No space left");
    }
    assertThat(kept).hasContent("kept");
    assertThat(names()).containsExactly("kept.csv");
  }

  @Test
  void aClosedPipeEndsTheWorkUnlessAFileIsStillWanted() {
    try (Outputs outputs = new Outputs(failing("Broken pipe"))) {
      outputs.open(null).print("table");
      assertThatThrownBy(outputs::commit).isInstanceOf(ClosedPipeException.class);
    }
    try (Outputs outputs = new Outputs(failing("Broken pipe"))) {
      outputs.open(null).print("table");
      outputs.open(folder.resolve("curves.csv")).print("curves");
      outputs.commit();
    }
    assertThat(folder.resolve("curves.csv")).hasContent("curves");
  }

  @Test
  void aLinkAndItsTargetsPermissionsStay() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path target = Files.writeString(folder.resolve("private.csv"), "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), target.getFileName());
    try (Outputs outputs = new Outputs(OutputStream.nullOutputStream())) {
      outputs.open(link).print("new");
      assertThatThrownBy(() -> outputs.open(target)).hasMessageContaining("two outputs");
      outputs.commit();
    }
    assertThat(link).isSymbolicLink().hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void badTargetsAreRefusedWhenOpened() {
    try (Outputs outputs = new Outputs(OutputStream.nullOutputStream())) {
      assertThatThrownBy(() -> outputs.open(folder)).hasMessageContaining("is a folder");
      assertThatThrownBy(() -> outputs.open(folder.resolve("absent/out.csv")))
          .hasMessageContaining("folder does not exist");
    }
  }

  @Test
  void theLibrarysWritersRefuseTheSuffixOfAnotherFormat() throws IOException {
    SavedModel model = SavedModel.load(Path.of("src/test/resources/models/version-2.npz"));
    SavedFiller filler = SavedFiller.load(Path.of("src/test/resources/fillers/means.npz"));
    Columns columns = Columns.of(List.of(), List.of("a"));

    assertThatThrownBy(() -> model.save(folder.resolve("m.json")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("m.json", ".npz");
    assertThatThrownBy(() -> filler.save(folder.resolve("f.CSV.gz"))).hasMessageContaining(".npz");
    assertThatThrownBy(() -> TableWriter.create(folder.resolve("t.xlsx"), columns))
        .hasMessageContainingAll("t.xlsx", ".parquet");
    assertThat(names()).isEmpty();

    model.save(folder.resolve("m.bin"));
    assertThat(SavedModel.load(folder.resolve("m.bin")).id()).isEqualTo(model.id());
  }

  @Test
  void formulasStayTextAndNumbersStayNumbers() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Outputs outputs = new Outputs(bytes)) {
      new CsvWriter(outputs.open(null))
          .texts(List.of("=1+1", "@a", "-x", "-3", "a,\"b\""))
          .number(-0.1)
          .number(Double.NaN)
          .number(7)
          .endRow();
      outputs.commit();
    }
    assertThat(bytes.toString(UTF_8)).isEqualTo("'=1+1,'@a,'-x,-3,\"a,\"\"b\"\"\",-0.1,,7\n");
  }

  @Test
  void anArchiveReadsBackAndItsChecksumCounts() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    NpzWriter writer = new NpzWriter(bytes);
    writer.vector("mean", new double[] {0.1, -2});
    writer.matrix("weights", Reading.ADJACENCY);
    writer.text("manifest", "{\"id\": \"Süd 😀\"}");
    writer.finish();
    Reading reading = new Reading(folder);
    String file = reading.file(bytes.toByteArray());
    try (Source source = Source.of(Path.of(file), note -> {})) {
      NpzArchive archive = NpzArchive.open(source);
      assertThat(archive.vector("mean")).containsExactly(0.1, -2);
      assertThat(archive.text("manifest")).contains("Süd 😀");
    }
    assertThat(reading.matrix(file + ":weights")).isEqualTo(Reading.ADJACENCY);

    byte[] damaged = bytes.toByteArray();
    damaged[bytes.toString(ISO_8859_1).indexOf(" \n") + 3] ^= 1;
    assertThatThrownBy(() -> reading.matrix(reading.file(damaged) + ":mean"))
        .hasMessageContaining("checksum");
  }
}
