package org.gfrft.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.Random;

/** A hidden file beside a target, which takes the target's place in one step. */
final class Draft {
  private static final int MAX_LINKS = 40;

  private final Path target;
  private final Path file;
  private final FileChannel channel;

  Draft(Path target) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    this.target = target;
    this.file = target.resolveSibling(".gfrft-" + Long.toHexString(new Random().nextLong()));
    this.channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    if (exists) {
      keepPermissions();
    }
  }

  /** Returns the file that a path leads to, which need not exist, through any symbolic links. */
  static Path resolve(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    Path resolved =
        Objects.requireNonNull(file.getParent()).toRealPath().resolve(file.getFileName());
    try {
      Files.getLastModifiedTime(resolved); // Shows a name that is too long before the work does.
    } catch (NoSuchFileException isNew) {
      return resolved;
    }
    return resolved;
  }

  private void keepPermissions() {
    PosixFileAttributeView draft = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    try {
      if (draft != null && old != null) {
        draft.setPermissions(old.readAttributes().permissions());
        draft.setGroup(old.readAttributes().group());
        draft.setOwner(old.readAttributes().owner());
      }
    } catch (IOException notAllowed) {
      // Only some users and file systems may set these; the content matters more.
    }
  }

  Path target() {
    return target;
  }

  OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  void overwriteStart(byte[] bytes) throws IOException {
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    while (rest.hasRemaining()) {
      channel.write(rest, rest.position());
    }
  }

  /** Some file systems report a full disk only when they are made to write. */
  void complete() throws IOException {
    channel.force(false);
    channel.close();
  }

  void publish() throws IOException {
    Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
  }

  // The name goes first: on a signal the command is still writing, and should not see a failure.
  void discard() {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      discardAfterHooks();
    }
  }

  void discardAfterHooks() {
    file.toFile().deleteOnExit();
  }

  void release() {
    try {
      channel.close();
    } catch (IOException e) {
      // The draft is being thrown away.
    }
  }
}
