package io.github.org4j;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceDecoderTest {
  private static final String MARK = "\uFEFF";
  private static final String TEXT = "* Café “Größe” – 5 €\r\nText\n";
  private static final Charset WESTERN = Charset.forName("windows-1252");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsAndKeepsAByteOrderMark(Charset charset) {
    Source source = assertReads(TEXT, (MARK + TEXT).getBytes(charset));

    assertThat(source.encode("* New")).isEqualTo((MARK + "* New").getBytes(charset));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void needsNoByteOrderMark(Charset charset) {
    String chinese = "* 一个标题\n这是一段很长的中文，没有什么空格。\n";

    assertReads(TEXT, TEXT.getBytes(charset));
    assertReads(chinese, chinese.getBytes(charset));
    assertReads("", new byte[0]);
  }

  @ParameterizedTest
  @CsvSource({
    "latin-1, ISO-8859-1, Größe",
    "iso-latin-1-dos, ISO-8859-1, Größe",
    "latin-2, ISO-8859-2, Łódź",
    "latin-5, ISO-8859-9, ışık",
    "latin-9, ISO-8859-15, 5 €",
    "iso-8859-15-unix, ISO-8859-15, 5 €",
    "cp1251, windows-1251, Привет",
    "koi8-r, KOI8-R, Привет",
    "chinese-gbk, GBK, 标题",
    "chinese-big5, Big5, 標題",
    "shift_jis, Shift_JIS, 見出し",
    "euc-jp, EUC-JP, 見出し",
    "iso-2022-jp, ISO-2022-JP, 見出し",
    "mac-roman, x-MacRoman, Größe",
    "utf-8-with-signature-unix, UTF-8, Größe",
    "utf-16, UTF-8, Größe",
    "ibm037, UTF-8, Größe",
    "us-ascii, UTF-8, Größe",
    "undecided, UTF-8, Größe"
  })
  void followsACodingLine(String coding, Charset charset, String word) {
    String first = "# -*- mode: org; coding: " + coding + "; -*-\n" + word;
    String tight = "#!/bin/sh\r\n#-*-coding:" + coding + "-*-\r\n" + word;
    String last = word + "\n# Local Variables:\n# coding: " + coding + "\n# End:\n";

    assertReads(first, first.getBytes(charset));
    assertReads(tight, tight.getBytes(charset));
    assertReads(last, last.getBytes(charset));
  }

  @ParameterizedTest
  @ValueSource(strings = {"coding: latin-1\né", "\n# -*- coding: latin-1 -*-\né"})
  void takesNoOtherLineForACodingLine(String text) {
    assertReads(text, text.getBytes(UTF_8));
  }

  @Test
  void reportsAnUnknownCoding() {
    Source source = Source.decode("a.org", "# -*- coding: klingon -*-\né".getBytes(UTF_8));

    assertThat(source.text()).endsWith("é");
    assertThat(source.diagnostics().toString()).contains("klingon", "[unknown-coding]");
  }

  @Test
  void guessesWindows1252AndSaysSo() {
    Source source = Source.decode("a.org", TEXT.getBytes(WESTERN));

    assertThat(source.text()).isEqualTo(TEXT);
    assertThat(source.diagnostics().toString())
        .contains("a.org:1:6: warning", "Windows-1252", "[guessed-charset]");
  }

  @Test
  void seesThroughAStaleUtf8Line() {
    String text = "# -*- coding: utf-8 -*-\n" + TEXT;
    Source source = Source.decode("a.org", text.getBytes(WESTERN));

    assertThat(source.text()).isEqualTo(text);
    assertThat(source.diagnostics()).extracting(Diagnostic::code).contains("guessed-charset");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", MARK})
  void oneDamagedByteCostsOneCharacter(String mark) {
    byte[] whole = (mark + "äöü é").getBytes(UTF_8);
    Source source = Source.decode("a.org", Arrays.copyOf(whole, whole.length - 1));

    assertThat(source.text()).isEqualTo("äöü \uFFFD");
    assertThat(source.diagnostics().toString()).contains("a.org:1:5:", "[invalid-bytes]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> source.encode("edited"))
        .withMessageContaining("bytes that were not edited");
  }

  @Test
  void theCallerCanNameTheCharsetButAMarkGoesFirst() {
    Charset cyrillic = Charset.forName("KOI8-R");

    assertThat(Source.decode("", "Привет".getBytes(cyrillic), cyrillic).text()).isEqualTo("Привет");
    assertThat(Source.decode("", (MARK + TEXT).getBytes(UTF_8), cyrillic).text()).isEqualTo(TEXT);
    assertThat(Source.decode("", TEXT.getBytes(UTF_16LE), UTF_16).text()).isEqualTo(TEXT);
  }

  @Test
  void refusesToSaveACharacterThatTheCharsetLacks() {
    Source source = Source.decode("a.org", "é".getBytes(ISO_8859_1), ISO_8859_1);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> source.encode("é\n →"))
        .withMessageContainingAll("a.org:2:2", "→");
  }

  @Test
  void saysThatAFileIsBinary() throws IOException {
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
      out.write(TEXT.getBytes(UTF_8));
    }

    for (byte[] bytes : new byte[][] {noise, zipped.toByteArray(), new byte[64]}) {
      assertThat(Source.decode("a.org", bytes).text()).isEmpty();
      assertThat(Source.decode("a.org", bytes).diagnostics().toString()).contains("[binary-file]");
      assertThat(Source.decode("a.org", bytes, UTF_8).diagnostics().toString()).contains("binary");
    }
  }

  @Test
  void aStrayControlCharacterIsStillText() {
    String text = "pasted \0 from a \033[1mterminal\033[0m\f\n";

    assertReads(text, text.getBytes(UTF_8));
  }

  @Property(seed = "6", tries = 500)
  void anyBytesComeBackUnchanged(@ForAll byte[] bytes) {
    Source source = Source.decode("a.org", bytes);

    assertThat(source.encode(source.text())).isEqualTo(bytes);
  }

  private static Source assertReads(String text, byte[] bytes) {
    Source source = Source.decode("a.org", bytes);
    assertThat(source.text()).isEqualTo(text);
    assertThat(source.diagnostics()).isEmpty();
    assertThat(source.encode(text)).isEqualTo(bytes);
    return source;
  }
}
