package org.gfrft.app.cli;

import java.util.function.Consumer;
import org.gfrft.api.BadInputException;
import org.gfrft.io.BadFileException;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Note;
import org.gfrft.report.render.Controls;
import org.jspecify.annotations.Nullable;

/** What the command line calls the settings that the libraries' hints and reports point to. */
public final class Flags {
  /** The names for tables and reports. */
  public static final Controls CONTROLS = controls("--layout FILE");

  private Flags() {}

  /** Returns the names for a run whose nodes get their positions from the given flag. */
  public static Controls controls(String positions) {
    return new Controls(
        positions,
        "--missing",
        "--normalize none",
        "compare --trials N",
        "--history",
        "fit --sampler nodes");
  }

  /** Returns a note with its hint in flags. */
  static String words(Note note, FlagUse flags) {
    return flags.advise(note.text(), note.hint().map(hint -> hint.words(Flags::name)).orElse(""));
  }

  /** Returns a failure's message, with its hint in flags. */
  static String words(Throwable failure, FlagUse flags) {
    return failure instanceof BadFileException file
        ? words(file.note(), flags)
        : String.valueOf(failure.getMessage());
  }

  /** Returns the flag of a remedy. */
  public static String name(Remedy remedy) {
    return switch (remedy) {
      case ENCODING -> "--encoding";
      case DECIMAL_MARK -> "--decimal";
      case HEADER -> "--header";
      case NO_HEADER -> "--no-header";
      case LABELS -> "--labels";
      case TRANSPOSE -> "--transpose";
      case BY_POSITION -> "--by-position";
      case MISSING -> "--missing";
      case DATE_ORDER -> "--dates";
      case IDS -> "--ids";
      case VALUE -> "--value";
      case WHERE -> "--where";
      case SEPARATOR -> "--separator";
      case SENSORS -> "--sensors";
      case ID_COLUMN -> "--id-column";
      case TIME_COLUMN -> "--time-column";
      case TABLE_NODES -> "--table-nodes";
      case GRAPH_FORM -> "--graph-form";
      case AXES -> "--axes";
      case SIGMA -> "--sigma";
      case MIN_WEIGHT -> "--min-weight";
      case NEIGHBOURS -> "--neighbours";
      case DISTANCES -> "--distances";
      case COORDINATES -> "--coords";
      case FILL -> "`gfrft fill`";
      case HEAP -> "GFRFT_OPTS=-Xmx";
    };
  }

  /** Passes on a flag's value if it was given, and puts the flag's name before a refusal of it. */
  static <T> void pass(String flag, @Nullable T value, Consumer<T> setting) {
    try {
      if (value != null) {
        setting.accept(value);
      }
    } catch (BadInputException e) {
      throw new BadInputException(flag + ": " + e.getMessage(), e);
    }
  }
}
