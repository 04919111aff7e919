package org.example.spark;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Runs the job on the files in the current folder, and holds its three tables against the command
 * line's. The rows are shuffled first, and the chunks are small and out of step with the blocks.
 */
public final class Agreement {
  private static final int CHUNK_VALUES = 10_000;

  private Agreement() {}

  public static void main(String[] args) throws IOException {
    SparkSession spark = Archive.session();
    Set<String> executors = ConcurrentHashMap.newKeySet();
    spark
        .sparkContext()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onTaskEnd(SparkListenerTaskEnd task) {
                executors.add(task.taskInfo().executorId());
              }
            });
    try {
      String here = Path.of("").toAbsolutePath().toString();
      spark
          .read()
          .option("header", true)
          .option("inferSchema", true)
          .csv(here + "/readings.csv")
          .repartition(3)
          .write()
          .parquet(here + "/shuffled");
      new Archive(spark, Path.of("filler.npz"), Path.of("model.npz"), CHUNK_VALUES)
          .run(spark, here + "/shuffled", here + "/out");
      for (String name : List.of("filled", "samples", "restored")) {
        requireSame(
            name,
            spark.read().parquet(here + "/" + name + ".parquet"),
            spark.read().parquet(here + "/out/" + name));
      }
      require(executors.size() == 2, "the tasks ran on the executors " + executors);
    } finally {
      spark.stop();
    }
  }

  private static void requireSame(String name, Dataset<Row> expected, Dataset<Row> actual) {
    require(
        Set.of(expected.columns()).equals(Set.of(actual.columns())), name + " has other columns");
    List<Row> theirs = expected.orderBy(col("time")).collectAsList();
    List<Row> ours = actual.orderBy(col("time")).collectAsList();
    require(
        !ours.isEmpty() && ours.size() == theirs.size(),
        name + " has " + ours.size() + " rows, not " + theirs.size());
    List<String> numbers =
        Arrays.stream(expected.columns()).filter(column -> !column.equals("time")).toList();
    for (int i = 0; i < ours.size(); i++) {
      for (String column : numbers) {
        double gap = ours.get(i).<Double>getAs(column) - theirs.get(i).<Double>getAs(column);
        require(
            Math.abs(gap) < 1e-8,
            name + " is off by " + gap + " in row " + i + ", column " + column);
      }
    }
    System.out.println(name + ": " + ours.size() + " rows agree");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
