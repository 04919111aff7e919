import org.gfrft.io.excel.ExcelProvider;
import org.gfrft.io.format.FormatProvider;
import org.jspecify.annotations.NullMarked;

/** Excel workbooks. */
@NullMarked
module org.gfrft.io.excel {
  requires org.dhatim.fastexcel.reader;
  requires org.gfrft.io;

  provides FormatProvider.Excel with
      ExcelProvider;
}
