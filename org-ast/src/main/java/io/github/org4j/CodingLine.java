package io.github.org4j;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Map.entry;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code coding:} that Emacs reads from a file's first line or its local variables. */
final class CodingLine {
  /** As far from either end of a file as Emacs looks. */
  private static final int REACH = 3000;

  private CodingLine() {}

  /** The declared coding's Emacs name, if there is one. */
  static @Nullable String find(byte[] bytes) {
    int length = Math.min(bytes.length, REACH);
    String head = new String(bytes, 0, length, ISO_8859_1);
    String tail = new String(bytes, bytes.length - length, length, ISO_8859_1);
    if (!head.contains("coding:") && !tail.contains("coding:")) {
      return null;
    }
    Matcher first = Names.FIRST_LINE.matcher(head);
    if (first.lookingAt()) {
      return first.group(1);
    }
    Matcher last = Names.LOCAL_VARIABLES.matcher(tail);
    return last.find() ? last.group(1) : null;
  }

  /**
   * The charset for an Emacs coding name, or null for one that leaves the choice to detection.
   *
   * @throws IllegalArgumentException if Java has no such charset
   */
  static @Nullable Charset charset(String coding) {
    String name =
        Names.DECORATION
            .matcher(coding.toLowerCase(Locale.ROOT))
            .replaceAll("")
            .replace("latin-", "latin");
    // A file in which the line could be read byte by byte is not UTF-16, whatever it says.
    if (Names.UNDECIDED.matcher(name).matches()) {
      return null;
    }
    return Charset.forName(Names.ALIASES.getOrDefault(name, name));
  }

  /** Apart, so that a file without the line compiles no pattern. */
  private static final class Names {
    static final Pattern FIRST_LINE =
        Pattern.compile("(?:#!.*\\R)?.*?-\\*-(?:.*?[ \\t;])?coding:[ \\t]*([\\w.-]*\\w).*-\\*-");
    static final Pattern LOCAL_VARIABLES =
        Pattern.compile("(?sm)Local Variables:[ \\t]*$.*?^[#; \\t]*coding:[ \\t]*([\\w.-]+)");
    static final Pattern DECORATION =
        Pattern.compile(
            "^(?:mule-|iso-(?=latin)|chinese-(?=gb|big))|-(?:unix|dos|mac|auto|emacs|with-signature)\\b");
    static final Pattern UNDECIDED =
        Pattern.compile("undecided|prefer-utf-8|raw-text|unix|dos|mac|utf-16.*");
    static final Map<String, String> ALIASES =
        Map.ofEntries(
            entry("latin0", "ISO-8859-15"),
            entry("latin7", "ISO-8859-13"),
            entry("latin9", "ISO-8859-15"),
            entry("chinese-iso-8bit", "GB2312"),
            entry("cn-gb-2312", "GB2312"),
            entry("cyrillic-iso-8bit", "ISO-8859-5"),
            entry("cyrillic-koi8", "KOI8-R"),
            entry("greek-iso-8bit", "ISO-8859-7"),
            entry("hebrew-iso-8bit", "ISO-8859-8"),
            entry("japanese-iso-8bit", "EUC-JP"),
            entry("japanese-shift-jis", "Shift_JIS"),
            entry("korean-iso-8bit", "EUC-KR"),
            entry("mac-roman", "x-MacRoman"));
  }
}
