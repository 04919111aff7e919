package org.example.spark;

import static org.apache.spark.sql.functions.col;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.gfrft.api.Matrix;
import org.gfrft.core.Blocks;
import scala.Tuple2;

/**
 * A table with a column "time", cut into chunks of consecutive rows, however Spark partitions it.
 * Only the times come to the driver.
 */
final class Chunks {
  /** The work on one chunk. It gives a row for each row, and those of the overlap are dropped. */
  interface Job extends Serializable {
    Matrix run(int firstRow, Matrix rows, double[] times);
  }

  private record Line(int number, Object label, double time, double[] values)
      implements Serializable {}

  private static final Column SECONDS = col("time").cast("timestamp").cast("double");

  private final Dataset<Row> table;
  private final double[] times;

  /** The first row of each chunk, and then the number of rows. */
  private final int[] cuts;

  /** Cuts a table about every so many rows, but never inside a block. */
  Chunks(Dataset<Row> table, int rows, Blocks blocks) {
    this.table = table;
    times =
        table.select(SECONDS).as(Encoders.DOUBLE()).collectAsList().stream()
            .mapToDouble(time -> time)
            .sorted()
            .toArray();
    if (Arrays.stream(times).distinct().count() < times.length) {
      throw new IllegalArgumentException("two rows have the same time");
    }
    int[] starts = blocks.starts(times);
    IntStream inner =
        IntStream.iterate(0, row -> row < times.length, row -> row + rows)
            .map(
                row -> {
                  int block = floor(starts, row);
                  return block >= 0 && row < starts[block] + blocks.rows() ? starts[block] : row;
                });
    cuts = IntStream.concat(inner.distinct(), IntStream.of(times.length)).toArray();
  }

  /** Returns the index of the last entry that is at most a value, or −1. */
  private static int floor(int[] sorted, int value) {
    int found = Arrays.binarySearch(sorted, value);
    return found >= 0 ? found : -found - 2;
  }

  /** Runs a job on some columns of each chunk, with so many rows of overlap before and after. */
  Dataset<Row> map(List<String> in, List<String> out, int before, int after, Job job) {
    Broadcast<double[]> allTimes =
        JavaSparkContext.fromSparkContext(table.sparkSession().sparkContext()).broadcast(times);
    int[] edges = cuts;
    List<Column> columns = new ArrayList<>(List.of(col("time"), SECONDS));
    in.forEach(name -> columns.add(col("`" + name.replace("`", "``") + "`").cast("double")));
    JavaRDD<Row> rows =
        table
            .select(columns.toArray(Column[]::new))
            .javaRDD()
            .flatMapToPair(row -> copies(line(row, allTimes.value()), edges, before, after))
            .groupByKey(edges.length - 1)
            .flatMap(chunk -> run(job, chunk._2(), edges[chunk._1()], edges[chunk._1() + 1]));
    StructType schema = new StructType().add(table.schema().apply("time"));
    for (String name : out) {
      schema = schema.add(name, DataTypes.DoubleType);
    }
    return table.sparkSession().createDataFrame(rows, schema);
  }

  private static Line line(Row row, double[] times) {
    double[] values =
        IntStream.range(2, row.size())
            .mapToDouble(i -> row.isNullAt(i) ? Double.NaN : row.getDouble(i))
            .toArray();
    return new Line(
        Arrays.binarySearch(times, row.getDouble(1)), row.get(0), row.getDouble(1), values);
  }

  /** Sends a row to its own chunk, and to those whose overlap it lies in. */
  private static Iterator<Tuple2<Integer, Line>> copies(
      Line line, int[] edges, int before, int after) {
    int first = floor(edges, Math.max(0, line.number() - after));
    int last = Math.min(edges.length - 2, floor(edges, line.number() + before));
    return IntStream.rangeClosed(first, last)
        .mapToObj(chunk -> new Tuple2<>(chunk, line))
        .iterator();
  }

  private static Iterator<Row> run(Job job, Iterable<Line> chunk, int from, int to) {
    List<Line> lines = new ArrayList<>();
    chunk.forEach(lines::add);
    lines.sort(Comparator.comparingInt(Line::number));
    int first = lines.get(0).number();
    Matrix result =
        job.run(
            first,
            Matrix.ofRows(lines.stream().map(Line::values).toArray(double[][]::new)),
            lines.stream().mapToDouble(Line::time).toArray());
    return IntStream.range(from - first, to - first)
        .mapToObj(
            i -> {
              List<Object> cells = new ArrayList<>(List.of(lines.get(i).label()));
              Arrays.stream(result.row(i)).forEach(cells::add);
              return RowFactory.create(cells.toArray());
            })
        .iterator();
  }
}
