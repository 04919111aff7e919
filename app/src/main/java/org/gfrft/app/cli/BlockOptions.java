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

  public Optional<Blocks> blocks() {
    if (rows == null && timeOrder != null) {
      throw new BadInputException(
          "--time-order is the order along a block's rows: give --block too");
    }
    return Optional.ofNullable(rows)
        .map(Blocks::of)
        .map(blocks -> timeOrder == null ? blocks : blocks.withTimeOrder(timeOrder));
  }
}
