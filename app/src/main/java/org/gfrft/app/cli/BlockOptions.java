package org.gfrft.app.cli;

import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.core.Blocks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that join rows into blocks. */
public final class BlockOptions {
  @Option(
      names = "--block",
      paramLabel = "B",
      description = "Transform B consecutive rows along time too, such as 12.")
  private @Nullable Integer rows;

  @Option(
      names = "--time-order",
      paramLabel = "A",
      description = "The order of that transform along time. Default: 1.")
  private @Nullable Double timeOrder;

  /** Returns the blocks, which act only on a run that has rows to join. */
  public Optional<Blocks> blocks(Job job, boolean hasRows) {
    job.flags().useIf(hasRows, "--block");
    job.flags().useIf(hasRows && rows != null && rows > 1, "--time-order");
    if (rows == null && timeOrder != null) {
      throw new BadInputException(
          "--time-order is the order along a block's rows: give --block too");
    }
    return Optional.ofNullable(rows)
        .map(Blocks::of)
        .map(blocks -> timeOrder == null ? blocks : blocks.withTimeOrder(timeOrder));
  }
}
