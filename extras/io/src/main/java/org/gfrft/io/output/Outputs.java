package org.gfrft.io.output;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.gfrft.api.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * All that one run writes. Open every output before the work, so that a bad target is refused
 * early, and commit once after it:
 *
 * <pre>{@code
 * try (Outputs outputs = new Outputs(stream)) {
 *   Output table = outputs.open(out, Suffixes.TABLE); // null or "-" is standard output
 *   Output curves = outputs.open(curvesFile, Suffixes.TEXT_TABLE);
 *   table.print(text);
 *   outputs.commit();
 * }
 * }</pre>
 *
 * <p>Without the commit, as after a failure, SIGINT or SIGTERM, no file is touched. A failure to
 * write is a {@link BadInputException}; a {@link ClosedPipeException} says that no output has a
 * reader left.
 */
public final class Outputs implements AutoCloseable {
  private static final Set<String> STANDARD = Set.of("-", "/dev/stdout", "/dev/fd/1");

  private final @Nullable OutputStream standardOutput;
  private final List<Output> outputs = new ArrayList<>();
  private final List<Draft> drafts = new ArrayList<>();
  private final Thread onSignal = new Thread(this::atShutdown);
  private boolean discarded;

  /** Starts with no output; the given stream is flushed but never closed. */
  public Outputs(OutputStream standardOutput) {
    this.standardOutput = standardOutput;
  }

  /** Starts with no output, and takes every name for that of a file. */
  public Outputs() {
    this.standardOutput = null;
  }

  /** Opens an output that can have the formats of some {@link Suffixes}, and refuses others. */
  public Output open(@Nullable Path target, List<String> suffixes) {
    Suffixes.require(String.valueOf(target), suffixes);
    return open(target);
  }

  /** Opens a file, gzipped if its name ends in .gz, or standard output for null or "-". */
  public Output open(@Nullable Path target) {
    String name = target == null ? "-" : target.toString();
    try {
      Output output;
      if (target == null || (standardOutput != null && STANDARD.contains(name))) {
        output =
            new Output(
                "standard output", Objects.requireNonNull(standardOutput), false, null, this);
      } else if (Files.isDirectory(target) || name.isEmpty()) {
        throw new BadInputException("cannot write " + name + ": it is a folder");
      } else if (isDevice(target)) {
        output = new Output(name, new FileOutputStream(target.toFile(), true), true, null, this);
      } else {
        Draft draft = draft(target);
        output = new Output(name, draft.stream(), false, draft, this);
      }
      outputs.add(output);
      return output;
    } catch (IOException e) {
      throw Output.failure(name, e);
    }
  }

  // A descriptor such as /dev/stderr may lead to a regular file, which must not be replaced.
  private static boolean isDevice(Path target) {
    return Files.exists(target)
        && (!Files.isRegularFile(target)
            || target.startsWith("/dev/fd")
            || target.startsWith("/proc")
            || target.toString().equals("/dev/stderr"));
  }

  private synchronized Draft draft(Path target) throws IOException {
    Path resolved = Draft.resolve(target);
    for (Draft other : drafts) {
      if (other.target().equals(resolved)) {
        throw new BadInputException(target + " is named for two outputs");
      }
    }
    boolean shuttingDown = false;
    try {
      if (drafts.isEmpty()) {
        Runtime.getRuntime().addShutdownHook(onSignal);
      }
    } catch (IllegalStateException tooLateForHooks) {
      shuttingDown = true;
    }
    requireWanted();
    Draft draft = new Draft(resolved);
    drafts.add(draft);
    if (shuttingDown) {
      atShutdown();
    }
    return draft;
  }

  /** A command is interrupted, but a library's caller may still finish in a hook of its own. */
  private synchronized void atShutdown() {
    if (standardOutput != null) {
      discard();
    } else {
      drafts.forEach(Draft::discardAfterHooks);
    }
  }

  /** Completes every output, and only then moves the files into place. */
  public void commit() {
    for (Output output : outputs) {
      output.complete();
    }
    publish();
  }

  private synchronized void publish() {
    requireWanted();
    for (Draft draft : drafts) {
      try {
        draft.publish();
      } catch (IOException e) {
        throw Output.failure(draft.target().toString(), e);
      }
    }
  }

  private void requireWanted() {
    if (discarded) {
      throw new BadInputException("interrupted; no file was changed");
    }
  }

  /** Ends the work if its last reader has gone; files are still worth finishing. */
  void pipeClosed() {
    if (outputs.stream().allMatch(Output::isAbandoned)) {
      throw new ClosedPipeException();
    }
  }

  private synchronized void discard() {
    discarded = true;
    for (Draft draft : drafts) {
      draft.discard();
    }
  }

  /** Removes whatever was not committed. */
  @Override
  public void close() {
    discard();
    drafts.forEach(Draft::release);
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to do.
    }
  }
}
