import org.gfrft.io.format.FormatProvider;
import org.gfrft.io.parquet.ParquetProvider;
import org.jspecify.annotations.NullMarked;

/** Parquet, read and written. */
@NullMarked
module org.gfrft.io.parquet {
  requires aircompressor;
  requires org.gfrft.io;
  requires parquet.hadoop.bundle;

  provides FormatProvider.Parquet with
      ParquetProvider;
}
