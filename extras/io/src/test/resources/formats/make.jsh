// Writes Spark's INT96 time stamps, in pages of version 2, with Parquet's own writer:
// jshell --class-path PARQUET_AND_HADOOP_JARS make.jsh
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.example.data.simple.*;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageTypeParser;

var schema = MessageTypeParser.parseMessageType("message m { optional int96 time; optional double a; optional int32 b; required int64 c; optional float d; }");
var out = ExampleParquetWriter.builder(new LocalOutputFile(Path.of("signals-int96.parquet"))).withType(schema).withWriterVersion(WriterVersion.PARQUET_2_0).withCompressionCodec(CompressionCodecName.GZIP).build();
out.write(new SimpleGroup(schema).append("time", new NanoTime(2460341, 84_600_000_000_000L)).append("a", 1.5).append("b", 2).append("c", 3L).append("d", 4f));
out.write(new SimpleGroup(schema).append("time", new NanoTime(2460342, 1_800_000_000_000L)).append("a", 5.0).append("b", 6).append("c", 7L).append("d", 1008.25f));
out.close();
/exit
