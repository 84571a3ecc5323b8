package io.github.org4j.json;

import java.util.List;
import java.util.Optional;

/** Appends the members of a JSON object. A member without a value is left out. */
final class JsonObject {
  private static final String HEX = "0123456789abcdef";

  private final StringBuilder out;

  JsonObject(StringBuilder out) {
    this.out = out;
  }

  void open(String type) {
    quote("{\"type\":", type);
  }

  void put(String name, int value) {
    key(name).append(value);
  }

  void put(String name, boolean value) {
    if (value) {
      key(name).append(true);
    }
  }

  void put(String name, String value) {
    if (!value.isEmpty()) {
      key(name);
      quote("", value);
    }
  }

  void put(String name, Optional<?> value) {
    put(name, value.map(Object::toString).orElse(""));
  }

  void put(String name, List<String> values) {
    if (!values.isEmpty()) {
      key(name);
      for (int i = 0; i < values.size(); i++) {
        quote(i == 0 ? "[" : ",", values.get(i));
      }
      out.append(']');
    }
  }

  private StringBuilder key(String name) {
    return out.append(",\"").append(name).append("\":");
  }

  private void quote(String before, String text) {
    out.append(before).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (needsEscape(c)) {
        out.append("\\u");
        for (int shift = 12; shift >= 0; shift -= 4) {
          out.append(HEX.charAt((c >> shift) & 0xF));
        }
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }

  /** More than JSON demands, so that it is also safe on a terminal and inside a script element. */
  private static boolean needsEscape(char c) {
    return Character.isISOControl(c)
        || Character.isSurrogate(c)
        || c == '<'
        || c == '\u2028'
        || c == '\u2029';
  }
}
