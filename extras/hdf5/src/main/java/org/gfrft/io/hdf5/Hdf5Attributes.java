package org.gfrft.io.hdf5;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.StringData;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The attributes of an HDF5 group or dataset. */
final class Hdf5Attributes {
  private Hdf5Attributes() {}

  /** Returns an attribute's first value as text, or an empty string if it has none. */
  static String text(Node node, String name) {
    List<Object> values = values(node, name);
    return values.isEmpty() ? "" : values.get(0).toString();
  }

  /** Returns all of an attribute's numbers or texts. */
  static List<Object> values(Node node, String name) {
    Attribute attribute = node.getAttribute(name);
    List<Object> values = new ArrayList<>();
    if (attribute != null && !attribute.isEmpty()) {
      if (attribute.getDataType() instanceof StringData) {
        byte[] bytes = bytes(node, name);
        values.add(PaddedText.decode(bytes, 0, attribute.getDataType().getSize()));
      } else {
        flatten(attribute.getData(), values);
      }
    }
    return values;
  }

  /** Returns the bytes of an attribute that is text; of any other, those of its first value. */
  static byte[] bytes(Node node, String name) {
    Attribute attribute = node.getAttribute(name);
    if (attribute == null
        || attribute.isEmpty()
        || !(attribute.getDataType() instanceof StringData)) {
      return text(node, name).getBytes(ISO_8859_1);
    }
    ByteBuffer stored = attribute.getBuffer();
    byte[] bytes = new byte[attribute.getDataType().getSize()];
    stored.get(bytes);
    return bytes;
  }

  private static void flatten(Object data, List<Object> into) {
    if (!data.getClass().isArray()) {
      into.add(data);
      return;
    }
    for (int i = 0; i < Array.getLength(data); i++) {
      flatten(Array.get(data, i), into);
    }
  }
}
