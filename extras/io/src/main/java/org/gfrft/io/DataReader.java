package org.gfrft.io;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.core.Plugins;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.format.Formats;
import org.gfrft.io.format.TextFeed;
import org.gfrft.io.format.TextSettings;
import org.gfrft.io.graph.GraphReader;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.sniff.TableSettings;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;
import org.gfrft.io.table.IdFile;
import org.gfrft.io.table.PlainMatrix;
import org.gfrft.io.table.TableReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads graphs, tables and models, in any of the formats that it recognises by their content. A
 * file is named as {@code FILE}, as {@code FILE:VARIABLE}, or as {@code -} for standard input, and
 * a bad one raises {@link BadInputException}. A reader serves one thread, and its streams are
 * readable until it is closed. The methods for graphs and tables return settings, which can be
 * changed before their {@code read()} reads the file.
 *
 * @since 1.1
 */
public final class DataReader implements AutoCloseable {
  private final InputStream standardInput;
  private final List<Note> noted = new ArrayList<>();
  private final Consumer<Note> notes;
  private final TextSettings text;
  private final TableSettings tables;
  private final GivenSettings given;
  private final List<Fact> facts = new ArrayList<>();
  private @Nullable IdFile idLists;
  private final List<Source> sources = new ArrayList<>();
  private boolean standardInputTaken;

  DataReader(
      InputStream standardInput,
      Consumer<Note> listener,
      GivenSettings given,
      TextSettings text,
      TableSettings tables) {
    this.given = given;
    this.standardInput = standardInput;
    this.notes = listener.andThen(noted::add);
    this.text = text;
    this.tables = tables;
  }

  /** Returns a reader that finds out everything from the files. */
  public static DataReader open() {
    return settings().open();
  }

  /** Starts the settings of a reader, for files that leave room for doubt. */
  public static ReaderSettings settings() {
    return new ReaderSettings();
  }

  /** Starts on the graph of a matrix or a list of weights. */
  public GraphReading graph(String file) {
    return new GraphReading(this, settings -> read(file, new GraphReader(settings)::weights));
  }

  /** Starts on a graph that exists already, to cut it or to read a layout for it. */
  public GraphReading graph(Network network) {
    return new GraphReading(this, settings -> network);
  }

  /** Starts on the graph of a matrix or a list of distances. */
  public GraphReading distances(String file) {
    return new GraphReading(
        this, settings -> read(file, content -> GraphReading.fromDistances(content, settings)));
  }

  /** Starts on the nearest-neighbour graph of a list of positions. */
  public GraphReading coordinates(String file) {
    return new GraphReading(
        this, settings -> read(file, content -> GraphReading.fromCoordinates(content, settings)));
  }

  /** Starts on a table of signals, whose columns are matched to the nodes. */
  public TableReading table(String file, Nodes nodes) {
    return new TableReading(this, reading -> openTable(file, reading, nodes, ids(nodes)));
  }

  /** Starts on a table of signals without a graph: each column of readings is a node. */
  public TableReading table(String file) {
    return table(file, Nodes.ANY);
  }

  private List<String> ids(Nodes nodes) {
    Optional<String> idFile = tables.ids().peek();
    if (idFile.isEmpty()) {
      return List.of();
    }
    if (idLists == null) {
      idLists = read(idFile.get(), IdFile::read);
    }
    return idLists.naming(nodes);
  }

  private SignalStream openTable(String file, TableReading reading, Nodes nodes, List<String> ids) {
    return read(file, reading.isLive(), new TableReader(reading.request(nodes, ids), tables)::open);
  }

  /** Starts on a table of a model's samples. Those of another model are refused. */
  public TableReading samples(String file, SavedModel model) {
    return new TableReading(this, reading -> openSamples(file, model, reading));
  }

  private SignalStream openSamples(String file, SavedModel model, TableReading reading) {
    SignalStream stream;
    try {
      stream = openTable(file, reading, Nodes.named(model.sampleColumns()), List.of());
    } catch (BadInputException e) {
      Note note = BadFileException.noteOf(e);
      // Matching by position would decode another model's samples, and samples cannot be filled.
      Optional<Hint> hint =
          note.hint()
              .filter(
                  h ->
                      Collections.disjoint(h.remedies(), List.of(Remedy.BY_POSITION, Remedy.FILL)));
      throw new BadFileException(
          new Note("no samples of the model " + model + " in " + note.text(), hint), e);
    }
    if (file.toLowerCase(Locale.ROOT).endsWith(".npy")) {
      new Origin(stream.name(), notes)
          .note("it has no header, so nothing shows which model made these samples");
    }
    return stream;
  }

  /**
   * Reads a matrix of finite numbers, such as a plugin's operator. Where it has a row or a column
   * for each node, and ids for them, they are put in node order.
   */
  public Matrix matrix(String file, Nodes nodes) {
    return read(file, new PlainMatrix(nodes, tables.byPosition())::read);
  }

  /** Reads a model, and refuses a file that is damaged, newer or something else. */
  public SavedModel model(String file) {
    return ModelFile.read(source(file), Plugins::installed);
  }

  /** Reads a model whose non-linear prior, if it has one, is among the given plugins. */
  public SavedModel model(String file, Plugins plugins) {
    return ModelFile.read(source(file), () -> plugins);
  }

  /**
   * Reads a stored filler whose plugins are among the given ones, and refuses a file that is
   * damaged, newer or something else.
   */
  public SavedFiller filler(String file, Plugins plugins) {
    return FillerFile.read(source(file), plugins);
  }

  /** Returns what has been guessed or changed so far. */
  public List<Note> notes() {
    return List.copyOf(noted);
  }

  /**
   * Returns the SHA-256 of each file opened so far, in hexadecimal, by its name. It reads a pipe to
   * its end, so call it once reading is over.
   */
  public Map<String, String> hashes() {
    Map<String, String> hashes = new LinkedHashMap<>();
    for (Source source : sources) {
      hashes.computeIfAbsent(source.record().name(), name -> source.record().sha256());
    }
    return Collections.unmodifiableMap(hashes);
  }

  /**
   * Returns the settings, its graphs' too, that were given and have decided nothing so far.
   *
   * @since 1.2
   */
  public Set<Remedy> unusedSettings() {
    return given.unused();
  }

  /** Returns what a step that reads finds out, up to any refusal. */
  Inspection inspect(Supplier<Inspection> step) {
    int start = facts.size();
    try {
      Inspection end = step.get();
      facts.addAll(end.facts());
      return new Inspection(
          facts.subList(start, facts.size()), end.sensors(), end.nodes(), Optional.empty());
    } catch (BadInputException refusal) {
      return new Inspection(
          facts.subList(start, facts.size()),
          List.of(),
          Optional.empty(),
          Optional.of(BadFileException.noteOf(refusal)));
    }
  }

  GivenSettings given() {
    return given;
  }

  TableSettings tables() {
    return tables;
  }

  <T> T read(String argument, Function<Variables, T> interpreter) {
    return read(argument, false, interpreter);
  }

  private <T> T read(String argument, boolean live, Function<Variables, T> interpreter) {
    int colon = variableColon(argument);
    Source source = source(colon < 0 ? argument : argument.substring(0, colon));
    String variable = colon < 0 ? "" : argument.substring(colon + 1);
    try {
      boolean feed = live && !new File(source.record().name()).isFile() && TextFeed.isText(source);
      TextSettings own = live ? text.forFeed() : text;
      List<Variable> all = feed ? TextFeed.read(source, own) : Formats.read(source, own);
      return interpreter.apply(new Variables(source.origin(), all, variable));
    } catch (IOException e) {
      throw source.origin().unreadable(e);
    } catch (OutOfMemoryError e) {
      throw MemoryGuard.exhausted(source.origin().name());
    }
  }

  /** A colon may belong to the file's name or its drive, so the longest name that exists wins. */
  private static int variableColon(String argument) {
    if (argument.indexOf(':') < 0 || new File(argument).exists()) {
      return -1;
    }
    for (int at = argument.lastIndexOf(':'); at > 0; at = argument.lastIndexOf(':', at - 1)) {
      String file = argument.substring(0, at);
      if (file.equals("-") || new File(file).exists()) {
        return at;
      }
    }
    return -1;
  }

  private Source source(String file) {
    if (file.isEmpty()) {
      throw new BadInputException("a file's name is empty");
    }
    if (file.equals("-") && standardInputTaken) {
      throw new BadInputException("standard input (-) can serve only one file");
    }
    standardInputTaken |= file.equals("-");
    try {
      Source source =
          file.equals("-")
              ? Source.of("-", new Origin("standard input", notes, facts::add), standardInput)
              : Source.of(Path.of(file), new Origin(Path.of(file).toString(), notes, facts::add));
      source.origin().found("file", source.origin().name(), "", Optional.empty());
      sources.add(source);
      return source;
    } catch (InvalidPathException e) {
      throw new BadInputException(file + ": not a file name in this locale", e);
    }
  }

  @Override
  public void close() {
    sources.forEach(Source::close);
  }
}
