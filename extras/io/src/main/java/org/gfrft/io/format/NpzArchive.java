package org.gfrft.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gfrft.api.Matrix;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;

/** The arrays of an .npz file, by name. An absent, damaged or mistyped one is refused. */
public final class NpzArchive {
  private static final String SUFFIX = ".npy";

  private final ZipFile zip;
  private final List<String> files;
  private final Origin origin;

  private NpzArchive(ZipFile zip, Origin origin) {
    this.zip = zip;
    this.files = zip.stream().map(ZipEntry::getName).toList();
    this.origin = origin;
  }

  /** Opens an archive, which stays readable until its source is closed. */
  public static NpzArchive open(Source source) {
    try {
      ZipFile zip = new ZipFile(source.file().toFile());
      source.closeWith(zip);
      return new NpzArchive(zip, source.origin());
    } catch (IOException | IllegalArgumentException e) {
      // The second is how ZipFile reports an entry whose comment is not UTF-8.
      throw source.origin().refusal("not a whole .npz or .xlsx file: it is damaged or truncated");
    }
  }

  /** Returns the arrays' names, in the archive's order. */
  public List<String> names() {
    return files().stream()
        .filter(name -> name.endsWith(SUFFIX))
        .map(name -> name.substring(0, name.length() - SUFFIX.length()))
        .toList();
  }

  /** Returns a two-dimensional array. */
  public Matrix matrix(String name) {
    List<Variable> tables = variables(name);
    if (tables.size() == 1 && tables.get(0) instanceof Variable.Dense table) {
      return table.read(origin.variable(name));
    }
    throw origin.variable(name).refusal("not a matrix of real numbers");
  }

  /** Returns the numbers of an array, row by row. */
  public double[] vector(String name) {
    return read(
        name,
        (header, bytes, place) -> {
          double[] stored =
              NumberType.of(header.type())
                  .orElseThrow(() -> place.refusal("not an array of real numbers"))
                  .read(bytes, header.count(place));
          return header.fortranOrder()
              ? Tensors.byRows(count -> stored, header.shape(), place).next(stored.length)
              : stored;
        });
  }

  /** Returns an array that is one string. */
  public String text(String name) {
    List<String> texts = read(name, NpyFormat::texts);
    if (texts.size() != 1) {
      throw origin.variable(name).refusal("not a single string");
    }
    return texts.get(0);
  }

  List<Long> shape(String name) {
    return read(name, (header, bytes, place) -> header.shape());
  }

  /** Returns the tables in one array. */
  List<Variable> variables(String name) {
    return read(
        name, (header, bytes, place) -> NpyFormat.variables(name, header, () -> bytes, origin));
  }

  private interface Decoder<T> {
    T decode(NpyHeader header, InputStream data, Origin place) throws IOException;
  }

  private <T> T read(String name, Decoder<T> decoder) {
    Origin place = origin.variable(name);
    return Decoding.of(
        place,
        () -> {
          InputStream bytes = entry(name);
          return decoder.decode(NpyHeader.read(bytes, place), bytes, place);
        });
  }

  List<String> files() {
    return files;
  }

  boolean hasFile(String name) {
    return zip.getEntry(name) != null;
  }

  private InputStream entry(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name + SUFFIX);
    if (entry == null) {
      throw origin.refusal("it has no array " + Origin.quote(name));
    }
    return new Verified(zip.getInputStream(entry), entry);
  }

  /** ZipFile does not check its checksums, so this does, as the last byte is read. */
  private static final class Verified extends CheckedInputStream {
    private final ZipEntry entry;
    private long count;

    Verified(InputStream bytes, ZipEntry entry) {
      super(bytes, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      count += Math.max(0, read);
      if (count >= entry.getSize() && getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("its checksum is wrong");
      }
      return read;
    }
  }
}
