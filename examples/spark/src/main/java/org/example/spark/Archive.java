package org.example.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.gfrft.api.Matrix;
import org.gfrft.core.Blocks;
import org.gfrft.core.Feed;
import org.gfrft.core.Model;
import org.gfrft.core.StoredFiller;
import org.gfrft.io.SavedFiller;
import org.gfrft.io.SavedModel;

/**
 * Fills, samples and reconstructs a Parquet table on a cluster: FILLER MODEL READINGS OUT_FOLDER.
 * The table has a column "time" and one for each node. The two files are broadcast as bytes, and
 * each task works on one thread, since Spark has the cores.
 */
public final class Archive {
  /** A chunk holds about this many values. */
  private static final int CHUNK_VALUES = 1 << 23;

  private final Broadcast<byte[]> fillerFile;
  private final Broadcast<byte[]> modelFile;
  private final int chunkValues;

  Archive(SparkSession spark, Path filler, Path model, int chunkValues) throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    this.fillerFile = context.broadcast(Files.readAllBytes(filler));
    this.modelFile = context.broadcast(Files.readAllBytes(model));
    this.chunkValues = chunkValues;
  }

  public static void main(String[] args) throws IOException {
    SparkSession spark = session();
    new Archive(spark, Path.of(args[0]), Path.of(args[1]), CHUNK_VALUES)
        .run(spark, args[2], args[3]);
    spark.stop();
  }

  /** gfrft counts a time without a zone as UTC. */
  static SparkSession session() {
    return SparkSession.builder()
        .appName("gfrft")
        .config("spark.sql.session.timeZone", "UTC")
        .getOrCreate();
  }

  void run(SparkSession spark, String readings, String out) {
    fill(spark.read().parquet(readings)).write().parquet(out + "/filled");
    sample(spark.read().parquet(out + "/filled")).write().parquet(out + "/samples");
    reconstruct(spark.read().parquet(out + "/samples")).write().parquet(out + "/restored");
  }

  /** Chunks overlap by the filler's context, so each row gets the estimates of the whole table. */
  private Dataset<Row> fill(Dataset<Row> readings) {
    Broadcast<byte[]> file = fillerFile;
    StoredFiller filler = filler(file);
    return chunks(readings, filler.ids(), Blocks.of(1))
        .map(
            filler.ids(),
            filler.ids(),
            filler.rowsBefore(),
            filler.rowsAfter(),
            (first, rows, times) -> {
              List<double[]> filled = new ArrayList<>();
              Feed feed =
                  filler(file)
                      .feed(
                          first,
                          done ->
                              IntStream.range(0, done.values().rows())
                                  .forEach(i -> filled.add(done.values().row(i))));
              IntStream.range(0, rows.rows()).forEach(i -> feed.add(rows.row(i), times[i]));
              feed.finish();
              return Matrix.ofRows(filled.toArray(double[][]::new));
            });
  }

  private Dataset<Row> sample(Dataset<Row> signals) {
    Broadcast<byte[]> file = modelFile;
    SavedModel saved = saved(file);
    return chunks(signals, saved.nodes().ids(), saved.model().blocks())
        .map(
            saved.nodes().ids(),
            saved.sampleColumns(),
            0,
            0,
            (first, rows, times) -> model(file).sample(rows, times));
  }

  private Dataset<Row> reconstruct(Dataset<Row> samples) {
    Broadcast<byte[]> file = modelFile;
    SavedModel saved = saved(file);
    return chunks(samples, saved.nodes().ids(), saved.model().blocks())
        .map(
            saved.sampleColumns(),
            saved.nodes().ids(),
            0,
            0,
            (first, rows, times) -> model(file).reconstruct(rows));
  }

  private Chunks chunks(Dataset<Row> table, List<String> nodes, Blocks blocks) {
    return new Chunks(table, Math.max(1, chunkValues / nodes.size()), blocks);
  }

  private static StoredFiller filler(Broadcast<byte[]> file) {
    return SavedFiller.load(new ByteArrayInputStream(file.value()))
        .filler()
        .withDeviations(false)
        .withThreads(1);
  }

  private static SavedModel saved(Broadcast<byte[]> file) {
    return SavedModel.load(new ByteArrayInputStream(file.value()));
  }

  private static Model model(Broadcast<byte[]> file) {
    return saved(file).model().withThreads(1);
  }
}
