import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.openblas.OpenBlas;
import org.jspecify.annotations.NullMarked;

/** Dense algebra on OpenBLAS, for large graphs. */
@NullMarked
module org.gfrft.openblas {
  requires org.gfrft.api;
  requires jdk.management;
  requires org.bytedeco.javacpp;
  requires org.bytedeco.openblas;

  provides LinearAlgebra with
      OpenBlas;
}
