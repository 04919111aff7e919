package org.gfrft.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gfrft.api.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveAtShutdownTest {
  private static final Path MODEL = Path.of("src/test/resources/models/version-2.npz");
  private static final Path FILLER = Path.of("src/test/resources/fillers/means.npz");
  private static final Columns COLUMNS = Columns.of(List.of(), List.of("a", "b"));
  private static final Matrix ROW = Matrix.ofRows(new double[] {1, 2});

  @TempDir Path folder;

  /** A program that saves its state as it ends. */
  static final class Service {
    private Service() {}

    public static void main(String[] arguments) {
      Path folder = Path.of(arguments[0]);
      SavedModel model = SavedModel.load(MODEL);
      SavedFiller filler = SavedFiller.load(FILLER);
      TableWriter log = TableWriter.create(folder.resolve("log.csv"), COLUMNS);
      log.write(List.of(), ROW);
      TableWriter.create(folder.resolve("unfinished.csv"), COLUMNS).write(List.of(), ROW);
      Runnable saving =
          () -> {
            model.save(folder.resolve("model.npz"));
            filler.save(folder.resolve("filler.npz"));
            TableWriter.write(folder.resolve("table.parquet"), COLUMNS, List.of(), ROW);
            TableWriter.create(folder.resolve("late.csv"), COLUMNS).write(List.of(), ROW);
            log.finish();
          };
      Runtime.getRuntime().addShutdownHook(new Thread(saving));
    }
  }

  @Test
  void aShutdownHookSavesAndLeavesNoDraft() throws IOException, InterruptedException {
    Process service =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Service.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(service.getInputStream().readAllBytes(), UTF_8);

    assertThat(service.waitFor()).as(printed).isZero();
    assertThat(folder.toFile().list())
        .as(printed)
        .containsExactlyInAnyOrder("model.npz", "filler.npz", "table.parquet", "log.csv");
    assertThat(SavedModel.load(folder.resolve("model.npz")).id())
        .isEqualTo(SavedModel.load(MODEL).id());
    assertThat(SavedFiller.load(folder.resolve("filler.npz")).id())
        .isEqualTo(SavedFiller.load(FILLER).id());
    assertThat(folder.resolve("log.csv")).hasContent("a,b\n1,2");
  }
}
