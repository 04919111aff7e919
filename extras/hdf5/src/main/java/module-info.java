import org.gfrft.io.format.FormatProvider;
import org.gfrft.io.hdf5.Hdf5Provider;
import org.jspecify.annotations.NullMarked;

/** HDF5 and NetCDF, with pandas stores and MAT-files of version 7.3. */
@NullMarked
@SuppressWarnings("module") // The format's name ends in a digit.
module org.gfrft.io.hdf5 {
  requires io.jhdf;
  requires org.gfrft.io;

  provides FormatProvider.Hdf5 with
      Hdf5Provider;
}
