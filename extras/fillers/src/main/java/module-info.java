import org.gfrft.api.spi.Filler;
import org.gfrft.fillers.autoregression.AutoregressionFiller;
import org.gfrft.fillers.interpolation.InterpolationFiller;
import org.jspecify.annotations.NullMarked;

/** The gap fillers. */
@NullMarked
module org.gfrft.fillers {
  requires org.gfrft.api;

  provides Filler with
      InterpolationFiller,
      AutoregressionFiller;
}
