import org.gfrft.api.spi.Filler;
import org.gfrft.fillers.autoregression.AutoregressionFiller;
import org.gfrft.fillers.cycles.CyclesFiller;
import org.gfrft.fillers.interpolation.InterpolationFiller;
import org.gfrft.fillers.kriging.KrigingFiller;
import org.jspecify.annotations.NullMarked;

/** The gap fillers. */
@NullMarked
module org.gfrft.fillers {
  requires org.gfrft.api;

  provides Filler with
      InterpolationFiller,
      AutoregressionFiller,
      CyclesFiller,
      KrigingFiller;
}
