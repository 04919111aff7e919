package org.gfrft.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.razorvine.pickle.Opcodes;
import net.razorvine.pickle.PickleUtils;
import net.razorvine.pickle.Unpickler;
import org.gfrft.api.BadInputException;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/**
 * Reads a pickle as data. The opcodes that name or call something never reach the library: the few
 * names with which NumPy spells an array are interpreted here, and all others are refused.
 */
public final class DataUnpickler extends Unpickler {
  private final Origin origin;
  private final boolean describing;

  /** The names that a pickle may use. */
  private enum Name {
    NDARRAY,
    RECONSTRUCT,
    FROM_BUFFER,
    DTYPE,
    SCALAR,
    ENCODE,
    BYTES
  }

  private DataUnpickler(Origin origin, boolean describing) {
    this.origin = origin;
    this.describing = describing;
  }

  /** Returns lists, tuples (as arrays), maps, strings, numbers and {@link PickledArray}s. */
  static Object read(InputStream bytes, Origin origin) {
    return new DataUnpickler(origin, false).content(bytes);
  }

  /** Returns the same, with a {@link PickledObject} for each object that would be refused. */
  public static Object describe(InputStream bytes, Origin origin) {
    return new DataUnpickler(origin, true).content(bytes);
  }

  private Object content(InputStream bytes) {
    return Decoding.of(origin, () -> Objects.requireNonNullElse(load(bytes), List.of()));
  }

  @Override
  protected Object dispatch(short opcode) throws IOException {
    switch (opcode) {
      case Opcodes.GLOBAL, Opcodes.INST -> {
        Object name = name(PickleUtils.readline(input), PickleUtils.readline(input));
        if (opcode == Opcodes.INST) {
          throw notData("a Python object");
        }
        stack.add(name);
      }
      case Opcodes.STACK_GLOBAL -> {
        String name = (String) stack.pop();
        stack.add(name((String) stack.pop(), name));
      }
      case Opcodes.REDUCE -> {
        Object[] arguments = (Object[]) stack.pop();
        Object maker = stack.pop();
        stack.add(
            maker instanceof PickledObject object
                ? new PickledObject(
                    object.name(),
                    Arrays.stream(arguments).map(a -> Objects.requireNonNullElse(a, "")).toList())
                : value((Name) maker, arguments));
      }
      case Opcodes.BUILD -> {
        Object state = stack.pop();
        if (!(stack.peek() instanceof PickledObject)) {
          ((PickledArray) stack.peek()).setState((Object[]) state);
        }
      }
      case Opcodes.SETITEM -> {
        Object value = stack.pop();
        put(Arrays.asList(stack.pop(), value));
      }
      case Opcodes.SETITEMS, Opcodes.DICT -> {
        List<Object> pairs = stack.pop_all_since_marker();
        if (opcode == Opcodes.DICT) {
          stack.add(new HashMap<>());
        }
        put(pairs);
      }
      case Opcodes.BINBYTES -> stack.add(counted(4));
      case Opcodes.BINBYTES8, Opcodes.BYTEARRAY8 -> stack.add(counted(8));
      case Opcodes.BINSTRING -> stack.add(new String(counted(4), ISO_8859_1));
      case Opcodes.BINUNICODE -> stack.add(new String(counted(4), UTF_8));
      case Opcodes.BINUNICODE8 -> stack.add(new String(counted(8), UTF_8));
      case Opcodes.LONG4 -> throw notData("a number of hundreds of digits");
      case Opcodes.EMPTY_SET, Opcodes.FROZENSET -> throw notData("a set");
      case Opcodes.OBJ,
          Opcodes.NEWOBJ,
          Opcodes.NEWOBJ_EX,
          Opcodes.PERSID,
          Opcodes.BINPERSID,
          Opcodes.EXT1,
          Opcodes.EXT2,
          Opcodes.EXT4 ->
          throw notData("a Python object");
      default -> {
        return super.dispatch(opcode);
      }
    }
    return NO_RETURN_VALUE;
  }

  /** Python refuses these keys too. Hashing lists that share their parts takes exponential time. */
  @SuppressWarnings("unchecked")
  private void put(List<Object> pairs) {
    for (int i = 0; i < pairs.size(); i += 2) {
      if (pairs.get(i) instanceof List || pairs.get(i) instanceof Map) {
        throw origin.refusal("the file is damaged: a list or a dict is the key of a dict");
      }
      ((Map<Object, Object>) stack.peek()).put(pairs.get(i), pairs.get(i + 1));
    }
  }

  /** The library would allocate whatever length is claimed; this grows with what is there. */
  private byte[] counted(int sizeOfCount) throws IOException {
    byte[] count = Arrays.copyOf(NpyHeader.exactly(input, sizeOfCount), Long.BYTES);
    long length = PickleUtils.bytes_to_long(count, 0);
    if (length < 0 || length > MemoryGuard.MAX_VALUES) {
      throw origin.refusal(
          "it claims a value that needs "
              + MemoryGuard.size(Math.abs((double) length))
              + " of memory; the limit is 2 GB");
    }
    return NpyHeader.exactly(input, (int) length);
  }

  private Object name(String module, String name) {
    return switch (module.replace("numpy._core", "numpy.core") + "." + name) {
      case "numpy.ndarray", "numpy.matrix" -> Name.NDARRAY;
      case "numpy.core.multiarray._reconstruct" -> Name.RECONSTRUCT;
      case "numpy.core.numeric._frombuffer" -> Name.FROM_BUFFER;
      case "numpy.dtype" -> Name.DTYPE;
      case "numpy.core.multiarray.scalar" -> Name.SCALAR;
      case "_codecs.encode" -> Name.ENCODE;
      case "__builtin__.bytes" -> Name.BYTES;
      default -> {
        if (!describing) {
          throw notData(Origin.quote(module + "." + name));
        }
        yield new PickledObject(name, List.of());
      }
    };
  }

  private Object value(Name name, Object[] arguments) {
    return switch (name) {
      case RECONSTRUCT -> new PickledArray("");
      case DTYPE -> new PickledArray((String) arguments[0]);
      case FROM_BUFFER -> {
        PickledArray array =
            PickledArray.of(
                arguments[1], (Object[]) arguments[2], arguments[3].equals("F"), arguments[0]);
        // NumPy 2 stores an array as it lies in memory, and adds how its axes are to be turned.
        if (arguments[3].equals("K") && arguments.length > 4) {
          array.setAxes((Object[]) arguments[4]);
        }
        yield array;
      }
      case SCALAR ->
          PickledArray.of(arguments[0], new Object[0], false, arguments[1]).elements(origin).get(0);
      case ENCODE -> ((String) arguments[0]).getBytes(ISO_8859_1);
      case BYTES -> new byte[0];
      case NDARRAY -> throw notData("a call of numpy.ndarray");
    };
  }

  private BadInputException notData(String what) {
    return origin.refusal(
        "the pickle holds "
            + what
            + "; only lists, dicts, strings, numbers and NumPy arrays are read, and nothing was run");
  }
}
