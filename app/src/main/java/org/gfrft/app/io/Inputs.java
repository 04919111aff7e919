package org.gfrft.app.io;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.app.io.format.Formats;
import org.gfrft.app.io.format.NpzArchive;
import org.gfrft.app.io.format.TextSettings;
import org.gfrft.app.io.shape.Nodes;
import org.gfrft.app.io.shape.Variables;
import org.gfrft.app.io.source.InputFile;
import org.gfrft.app.io.source.MemoryGuard;
import org.gfrft.app.io.source.Source;
import org.gfrft.app.io.table.Gaps;
import org.gfrft.app.io.table.PlainMatrix;
import org.gfrft.app.io.table.RowSelection;
import org.gfrft.app.io.table.SignalStream;
import org.gfrft.app.io.table.TableReader;
import org.gfrft.app.io.table.TableSettings;

/**
 * The files that one command reads. Each is named as {@code FILE}, {@code FILE:VARIABLE} or {@code
 * -}; a bad one throws {@link BadInputException}. Streams and archives stay readable until this is
 * closed.
 */
public final class Inputs implements AutoCloseable {
  private final InputStream standardInput;
  private final Consumer<String> notes;
  private final TextSettings text;
  private final TableSettings tables;
  private final List<Source> sources = new ArrayList<>();
  private boolean standardInputTaken;

  Inputs(
      InputStream standardInput, Consumer<String> notes, TextSettings text, TableSettings tables) {
    Set<String> said = new HashSet<>();
    this.standardInput = standardInput;
    this.notes =
        note -> {
          if (said.add(note)) {
            notes.accept(note);
          }
        };
    this.text = text;
    this.tables = tables;
  }

  /** Opens a table of signals, to be read in blocks or whole. */
  public SignalStream table(String file, Nodes nodes, RowSelection rows, Gaps gaps) {
    return read(file, new TableReader(nodes, tables, rows, gaps)::open);
  }

  /** Reads a matrix of finite numbers as it stands, without any header or row labels. */
  public Matrix matrix(String file) {
    return read(file, PlainMatrix::read);
  }

  /** Opens an .npz file, to be read array by array. */
  public NpzArchive archive(String file) {
    return NpzArchive.open(open(file));
  }

  /** Returns the files opened so far, each once. */
  public List<InputFile> files() {
    Map<String, InputFile> files = new LinkedHashMap<>();
    for (Source source : sources) {
      files.putIfAbsent(source.record().name(), source.record());
    }
    return List.copyOf(files.values());
  }

  boolean byPosition() {
    return tables.byPosition();
  }

  <T> T read(String argument, Function<Variables, T> interpreter) {
    int colon = variableColon(argument);
    Source source = open(colon < 0 ? argument : argument.substring(0, colon));
    String variable = colon < 0 ? "" : argument.substring(colon + 1);
    try {
      return interpreter.apply(
          new Variables(source.origin(), Formats.read(source, text), variable));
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

  private Source open(String file) {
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
              ? Source.ofStandardInput(standardInput, notes)
              : Source.of(Path.of(file), notes);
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
