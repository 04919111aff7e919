package org.gfrft.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Option;
import org.gfrft.core.Choice;
import org.gfrft.core.PluginKind;
import org.gfrft.core.Plugins;
import org.gfrft.io.DataReader;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Nodes;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.Outputs;
import org.gfrft.report.render.Provenance;
import org.jspecify.annotations.Nullable;

/** One run of a command: its files, its plugins, and its lines on standard error. */
public final class Job implements AutoCloseable {
  private final Console console;
  private final List<String> arguments;
  private final FlagUse flags;
  private final Supplier<Plugins> discovery;
  private final WarmUp warmUp;
  private final ProgressLine progress;
  private final Outputs outputs;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<InputOptions, DataReader> readers = new LinkedHashMap<>();
  private final List<Path> unnamed = new ArrayList<>();
  private final List<String> argumentFiles = new ArrayList<>();
  private @Nullable DataReader inputs;
  private @Nullable Plugins plugins;

  Job(
      Console console,
      List<String> arguments,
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

  /** Opens a file whose name the user did not choose, so that it may replace no input. */
  Output unnamedOutput(Path target, List<String> suffixes) {
    unnamed.add(target);
    return output(target, suffixes);
  }

  /** Records a file of flags, which is an input too. */
  void addArgumentFile(String file) {
    argumentFiles.add(file);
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

  /** Only when the files have been read do the readers know which of their flags they needed. */
  private void noteAllUnused() {
    noteUnusedFlags();
    Set<Remedy> unused = EnumSet.allOf(Remedy.class);
    readers.values().forEach(reader -> unused.retainAll(reader.unusedSettings()));
    unused.stream().filter(any -> !readers.isEmpty()).map(Flags::name).forEach(this::noteUnused);
  }

  /** Returns the notes for JSON and reports. Call it when the work is done. */
  public synchronized List<String> notes() {
    noteAllUnused();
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
    return Provenance.of(arguments, seed, backend, hashes());
  }

  private Map<String, String> hashes() {
    Map<String, String> hashes = new LinkedHashMap<>();
    readers.values().forEach(reader -> hashes.putAll(reader.hashes()));
    return hashes;
  }

  /** Only at the end are all inputs known. Listing them hashes them, so ask only if need be. */
  private void requireNoInput(Path target) {
    List<String> names = new ArrayList<>(argumentFiles);
    names.addAll(hashes().keySet());
    for (String name : names) {
      Path input = Path.of(name.equals("-") ? "/dev/stdin" : name);
      try {
        if (Files.exists(input) && Files.isSameFile(target, input)) {
          throw new BadInputException(
              "cannot write " + target + ": it is the input " + name + "; choose another folder");
        }
      } catch (IOException e) {
        throw new BadInputException("cannot tell " + target + " from the input " + name, e);
      }
    }
  }

  void awaitWarmUp() {
    warmUp.await();
  }

  void commit() {
    endProgress();
    unnamed.stream().filter(Files::exists).forEach(this::requireNoInput);
    noteAllUnused();
    outputs.commit();
  }

  @Override
  public void close() {
    endProgress();
    outputs.close();
    readers.values().forEach(DataReader::close);
  }
}
