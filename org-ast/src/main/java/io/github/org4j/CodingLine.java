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
    String declared = inFirstLine(head);
    return declared != null ? declared : inLocalVariables(tail);
  }

  private static @Nullable String inFirstLine(String head) {
    String line = head.lines().skip(head.startsWith("#!") ? 1 : 0).findFirst().orElse("");
    int begin = line.indexOf("-*-");
    int end = line.indexOf("-*-", begin + 3);
    return begin < 0 || end < 0 ? null : value(Names.IN_LINE, line.substring(begin + 3, end));
  }

  private static @Nullable String inLocalVariables(String tail) {
    int begin = tail.toLowerCase(Locale.ROOT).lastIndexOf("local variables:");
    return begin < 0 ? null : value(Names.ON_OWN_LINE, tail.substring(begin));
  }

  private static @Nullable String value(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? matcher.group(1) : null;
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
    if (Names.UNDECIDED.matcher(name).matches()) {
      return null;
    }
    Charset charset = Charset.forName(Names.ALIASES.getOrDefault(name, name));
    // A file in which the line could be read as ASCII is not UTF-16 or EBCDIC, whatever it says.
    return new String("coding".getBytes(ISO_8859_1), charset).equals("coding") ? charset : null;
  }

  /** Apart, so that a file without the line compiles no pattern. */
  private static final class Names {
    static final Pattern IN_LINE = Pattern.compile("(?:^|[ \\t;])coding:[ \\t]*+([\\w.-]++)");
    static final Pattern ON_OWN_LINE = Pattern.compile("(?m)^[#; \\t]*+coding:[ \\t]*+([\\w.-]++)");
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
