package org.gfrft.app.cli;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.gfrft.api.BadInputException;
import org.gfrft.io.DataReader;
import org.gfrft.io.Nodes;
import org.gfrft.io.Note;
import org.gfrft.io.ReaderSettings;
import org.gfrft.io.ReaderSettings.DateOrder;
import org.gfrft.io.ReaderSettings.DecimalMark;
import org.gfrft.io.TableReading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle how files are read, for every command that reads any. */
public final class InputOptions {
  @Option(
      names = "--missing",
      paramLabel = "VALUE",
      description = "A number or word that marks a gap, besides an empty cell, NA, NaN and null.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--value",
      paramLabel = "COLUMN",
      description = "Which readings to take from a table with several kinds: a name or a number.")
  private @Nullable String value;

  @Option(
      names = "--where",
      paramLabel = "COLUMN=CELL",
      description = "Keep only a table's rows with this cell, such as parameter=pm25.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--sensors",
      paramLabel = "COLUMNS",
      description =
          "The columns of readings, by name or number: hall,5..9,12.. The others are labels.")
  private @Nullable String sensors;

  @Option(
      names = "--id-column",
      paramLabel = "COLUMNS",
      description =
          "What names a row's node, in a long table or among coordinates. Repeat it if files differ.")
  private List<String> idColumns = new ArrayList<>();

  @Option(
      names = "--time-column",
      paramLabel = "COLUMNS",
      description = "What holds the time: one column, date,clock, year,month,day,hour or none.")
  private @Nullable String timeColumn;

  @Option(
      names = "--ids",
      paramLabel = "FILE",
      description = "Names the columns of a table without ids: a list, or any file with ids.")
  private @Nullable String ids;

  @Option(names = "--by-position", description = "Match columns to nodes in order, not by id.")
  private boolean byPosition;

  @Option(names = "--header", description = "A table's first row of numbers holds node ids.")
  private boolean header;

  @Option(names = "--no-header", description = "A table's first row of numbers is a signal.")
  private boolean noHeader;

  @Option(
      names = "--labels",
      paramLabel = "N",
      description = "A table begins with N label columns.")
  private @Nullable Integer labels;

  @Option(names = "--transpose", description = "A table has one row for each node.")
  private boolean transpose;

  @Option(names = "--dates", paramLabel = "dmy|mdy|ymd", description = "The order in 01/02/2024.")
  private @Nullable String dates;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "What stands between cells: a character, tab or space.")
  private @Nullable String separator;

  @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of text files, such as windows-1251.")
  private @Nullable String encoding;

  /**
   * Starts reading.
   *
   * @param standardInput what the file name "-" stands for
   * @param notes takes one line, led by the file's name, for each thing guessed or changed
   */
  public DataReader open(InputStream standardInput, Consumer<Note> notes) {
    if (header && noHeader) {
      throw new BadInputException("give --header or --no-header, not both");
    }
    ReaderSettings settings =
        DataReader.settings()
            .standardInput(standardInput)
            .onNote(notes)
            .transpose(transpose)
            .byPosition(byPosition)
            .missing(missing.toArray(String[]::new));
    if (header || noHeader) {
      settings.header(header);
    }
    Flags.pass("--value", value, settings::value);
    Flags.pass("--sensors", sensors, settings::sensors);
    Flags.pass("--time-column", timeColumn, settings::timeColumn);
    idColumns.forEach(settings::idColumn);
    Flags.pass("--ids", ids, settings::ids);
    for (String condition : where) {
      int equals = condition.indexOf('=');
      if (equals < 1) {
        throw new BadInputException("--where takes COLUMN=CELL, not '" + condition + "'");
      }
      settings.where(condition.substring(0, equals), condition.substring(equals + 1));
    }
    Flags.pass("--labels", labels, settings::labels);
    Choices.of("--decimal", decimal, DecimalMark.class).ifPresent(settings::decimalMark);
    Choices.of("--dates", dates, DateOrder.class).ifPresent(settings::dateOrder);
    charset().ifPresent(settings::encoding);
    Flags.pass("--separator", separator().orElse(null), settings::separator);
    return settings.open();
  }

  /** Records that a file is read which is no table of signals. */
  static void useForText(FlagUse flags) {
    flags.use("--separator", "--decimal", "--encoding", "--id-column");
  }

  /** Starts on a table of signals, after its graph if it has one. */
  public static TableReading table(Job job, DataReader inputs, String file, Optional<Nodes> nodes) {
    FlagUse flags = job.flags();
    flags.useAll(InputOptions.class);
    boolean hasGraph = flags.acts("--first-nodes");
    flags.useIf(hasGraph, "--table-nodes");
    return nodes.isPresent() ? inputs.table(file, nodes.get()) : inputs.table(file);
  }

  private Optional<Charset> charset() {
    try {
      return encoding == null ? Optional.empty() : Optional.of(Charset.forName(encoding));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "--encoding takes a name such as utf-8, utf-16le or windows-1250, not " + encoding, e);
    }
  }

  private Optional<Character> separator() {
    if (separator != null && separator.length() == 1) {
      return Optional.of(separator.charAt(0));
    }
    return Choices.of(
        "--separator",
        separator,
        Map.of("tab", '\t', "space", ' ', "comma", ',', "semicolon", ';'));
  }
}
