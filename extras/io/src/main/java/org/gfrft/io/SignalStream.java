package org.gfrft.io;

/**
 * A table of signals that is read once, block by block, in constant memory. It is readable until
 * its {@link DataReader} is closed. Only this library implements it.
 *
 * @since 1.1
 */
public interface SignalStream {
  /** Returns the name of the file, and of its variable, for messages. */
  String name();

  /** Returns the table's own columns. */
  Columns columns();

  /** Returns the nodes, with the table's ids if they had none. */
  Nodes nodes();

  /** Returns the remaining rows, at most so many at a time. */
  Iterable<SignalTable> blocks(int rows);

  /** Returns the remaining rows as one table. */
  SignalTable readAll();
}
