package org.gfrft.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Option;
import org.gfrft.core.Choice;
import org.gfrft.core.PluginKind;
import org.gfrft.core.Plugins;
import org.gfrft.io.DataReader;
import org.gfrft.io.Nodes;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.Outputs;
import org.gfrft.report.render.Provenance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** One run of a command: its files, its plugins, and its lines on standard error. */
public final class Job implements AutoCloseable {
  private final Console console;
  private final ParseResult arguments;
  private final FlagUse flags;
  private final Supplier<Plugins> discovery;
  private final WarmUp warmUp;
  private final ProgressLine progress;
  private final Outputs outputs;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<InputOptions, DataReader> readers = new LinkedHashMap<>();
  private @Nullable DataReader inputs;
  private @Nullable Plugins plugins;

  Job(
      Console console,
      ParseResult arguments,
      FlagUse flags,
      Supplier<Plugins> discovery,
      WarmUp warmUp,
      ProgressLine progress) {
    this.console = console;
    this.arguments = arguments;
    this.flags = flags;
    this.discovery = discovery;
    this.warmUp = warmUp;
    this.progress = progress;
    this.outputs = new Outputs(console.out());
  }

  public FlagUse flags() {
    return flags;
  }

  /** Returns the run's input files, read as the flags say. */
  public DataReader inputs(InputOptions options) {
    inputs =
        readers.computeIfAbsent(
            options, unseen -> options.open(console.in(), note -> note(Flags.words(note, flags))));
    return inputs;
  }

  /** Opens an output, or standard output for null. Files appear only if the command succeeds. */
  public Output output(@Nullable Path target, List<String> suffixes) {
    return outputs.open(target, suffixes);
  }

  /** Opens an output that exists only when its flag is given. */
  public Optional<Output> optionalOutput(@Nullable Path target, List<String> suffixes) {
    return Optional.ofNullable(target).map(file -> output(file, suffixes));
  }

  public Plugins plugins() {
    flags.use("--plugins");
    if (plugins == null) {
      plugins = discovery.get();
    }
    return plugins;
  }

  /**
   * Reads {@code NAME:option=value} if the flag was given, and the file behind each of its matrix
   * options.
   */
  public Optional<Choice> choice(PluginKind kind, @Nullable String text, Nodes nodes) {
    if (text == null) {
      return Optional.empty();
    }
    Choice choice = Choice.of(text);
    for (Option<?> option : plugins().find(kind, choice.name()).plugin().options()) {
      Optional<String> file = choice.option(option.name());
      if (option.type() == Matrix.class && file.isPresent()) {
        InputOptions.useForText(flags);
        flags.use("--by-position");
        choice =
            choice.with(option.name(), Objects.requireNonNull(inputs).matrix(file.get(), nodes));
      }
    }
    return Optional.of(choice);
  }

  /** Tells the user something on standard error, once. */
  public synchronized void note(String text) {
    if (notes.add(text)) {
      progress.say(text);
    }
  }

  /** Tells of each flag that was given in vain. Call it once all flags have been consulted. */
  public void noteUnusedFlags() {
    flags.givenButUnused().forEach(this::noteUnused);
  }

  private void noteUnused(String flag) {
    note(flag + " has no effect on this run");
  }

  /** Returns the notes for JSON and reports. Call it when the work is done. */
  public synchronized List<String> notes() {
    noteUnusedFlags();
    return List.copyOf(notes);
  }

  /** Returns a listener for the share of the work that is done. */
  public DoubleConsumer progress() {
    return progress;
  }

  /** Takes the progress line off the terminal, before results are printed there. */
  public void endProgress() {
    progress.close();
  }

  /** Returns what it takes to run this again. It hashes the inputs, so call it after reading. */
  public Provenance provenance(long seed, String backend) {
    Map<String, String> hashes = new LinkedHashMap<>();
    readers.values().forEach(reader -> hashes.putAll(reader.hashes()));
    return Provenance.of(arguments.expandedArgs(), seed, backend, hashes);
  }

  void awaitWarmUp() {
    warmUp.await();
  }

  void commit() {
    endProgress();
    noteUnusedFlags();
    outputs.commit();
  }

  @Override
  public void close() {
    endProgress();
    outputs.close();
    readers.values().forEach(DataReader::close);
  }
}
