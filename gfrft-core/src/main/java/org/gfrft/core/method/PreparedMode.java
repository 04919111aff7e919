package org.gfrft.core.method;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gfrft.api.BadInputException;
import org.gfrft.api.spi.NonlinearPrior;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.PluginContext;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.operator.Chain;

/** A mode on one run context, with what it returns checked. */
public final class PreparedMode {
  private final Configured<ReconstructionMode> mode;
  private final RunContext runContext;
  private final ReconstructionMode.Prepared prepared;

  public PreparedMode(RunContext runContext, Configured<ReconstructionMode> mode) {
    this.mode = mode;
    this.runContext = runContext;
    this.prepared = mode.call(() -> mode.plugin().prepare(new PluginContext(runContext, mode)));
  }

  /**
   * Returns the modes that a prior can be put under, and notes the others.
   *
   * @throws BadInputException if there is none
   */
  public static List<Configured<ReconstructionMode>> suiting(
      Configured<Prior> prior, List<Configured<ReconstructionMode>> modes, Consumer<String> notes) {
    Predicate<Configured<ReconstructionMode>> suits =
        mode -> !(prior.plugin() instanceof NonlinearPrior && mode.call(mode.plugin()::constrains));
    List<Configured<ReconstructionMode>> suiting = modes.stream().filter(suits).toList();
    for (Configured<ReconstructionMode> mode : modes) {
      String clash =
          "mode '"
              + mode.label()
              + "' needs a linear prior, and '"
              + prior.label()
              + "' is not linear";
      if (suiting.isEmpty()) {
        throw new BadInputException(clash);
      }
      if (!suits.test(mode)) {
        notes.accept(clash + ": that pair is left out");
      }
    }
    return suiting;
  }

  /** Returns W H. */
  Chain constrain(ReconstructionMode.Request request) {
    return mode.call(
        () ->
            runContext
                .operators()
                .adopt(
                    PreparedPrior.checked(prepared.constrain(request), runContext, request)
                        .decoder()));
  }
}
