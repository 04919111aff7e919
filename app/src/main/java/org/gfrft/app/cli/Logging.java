package org.gfrft.app.cli;

/** The log's settings. A system property of the user's own wins over each. */
final class Logging {
  private Logging() {}

  static void configure(boolean verbose) {
    // slf4j-simple reads these when the first logger is made.
    String prefix = "org.slf4j.simpleLogger.";
    System.getProperties().putIfAbsent(prefix + "defaultLogLevel", "off");
    System.getProperties().putIfAbsent(prefix + "log.org.gfrft", verbose ? "debug" : "warn");
    // jHDF brings a settings file that would send the log to standard output.
    System.getProperties().putIfAbsent(prefix + "logFile", "System.err");
    System.getProperties().putIfAbsent(prefix + "showThreadName", "false");
    System.getProperties().putIfAbsent(prefix + "showLogName", "false");
    System.getProperties().putIfAbsent(prefix + "showDateTime", String.valueOf(verbose));
  }
}
