package io.github.org4j.safety;

import io.github.org4j.FileSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Pieces of Org and of HTML, from which the properties and the fuzzers build documents. */
final class Vocabulary {
  /** What starts a line. */
  static final List<String> LINES =
      split(
          """
          * ¦** ¦***** ¦*************** ¦*************** END¦* TODO [#A] ¦* COMMENT ¦* Footnotes¦\
          - ¦  - ¦    + ¦1. ¦1) [@3] ¦- [X] ¦- a :: ¦| ¦|-+-|¦| ! | / | <r> |¦+--+--+¦: ¦# ¦-----¦\
          %%(¦  ¦\t¦¦[fn:a] ¦[fn:1] ¦:PROPERTIES:¦:END:¦:LOGBOOK:¦:D:¦:CUSTOM_ID: ¦:ID: ¦\
          SCHEDULED: ¦CLOCK: ¦#+BEGIN_QUOTE¦#+END_QUOTE¦#+BEGIN_VERSE¦#+END_VERSE¦#+BEGIN_SRC ¦\
          #+END_SRC¦#+BEGIN_SRC sh -n :noweb yes :exports both¦#+BEGIN_EXAMPLE -r¦#+END_EXAMPLE¦\
          #+BEGIN_EXPORT html¦#+END_EXPORT¦#+BEGIN_HTML¦#+END_HTML¦#+BEGIN_summary¦#+END_summary¦\
          #+BEGIN_video¦#+END_video¦#+BEGIN: a¦#+END:¦\\begin{equation}¦\\end{equation}¦#+NAME: a¦\
          #+NAME: ¦#+CAPTION: ¦#+CAPTION[a]: ¦#+RESULTS: ¦#+HEADER: ¦#+CALL: a()¦#+TBLFM: ¦\
          #+HTML: ¦#+ATTR_HTML: ¦#+ATTR_HTML: :id a¦#+ATTR_HTML: :textarea t¦#+TITLE: ¦\
          #+SUBTITLE: ¦#+AUTHOR: ¦#+DATE: ¦#+EMAIL: ¦#+LANGUAGE: ¦#+DESCRIPTION: ¦#+TODO: ¦\
          #+MACRO: a ¦#+MACRO: b $1{{{a($1)}}}¦#+LINK: a ¦#+INCLUDE: part.org ¦#+INCLUDE: ¦\
          #+INCLUDE: "part.org::*a" :only-contents t¦#+INCLUDE: part.org export html¦\
          #+SETUPFILE: part.org¦#+TOC: headlines 2 local¦#+TOC: tables¦#+TOC: listings¦\
          #+OPTIONS: ¦#+OPTIONS: H:1 num:nil¦#+OPTIONS: ':t \\n:t prop:t p:t c:t pri:t email:t¦\
          #+PROPERTY: header-args ¦#+HTML_HEAD: ¦#+HTML_CONTAINER: ¦#+HTML_LINK_HOME: ¦\
          #+HTML_DOCTYPE: xhtml-strict¦#+HTML_MATHJAX: path:¦#+SELECT_TAGS: a""");

  /** What stands within a line. */
  static final List<String> WORDS =
      split(
          """
          a¦a¦b¦1¦ ¦ ¦ ¦*¦/¦_¦+¦=¦~¦^¦$¦$$¦{¦}¦[¦]¦(¦)¦<¦>¦"¦'¦&¦|¦:¦::¦;¦,¦-¦--¦#¦%¦\\¦\\\\¦\r¦\
          \0¦\u001B¦\uFFFF¦é¦İ¦風¦😀¦*a*¦/a/¦=a=¦a_{¦\\(¦\\)¦\\alpha¦[[¦][¦]]¦[[a]]¦[[*a]]¦[[#a]]¦[[(a)]]¦\
          [[id:a]]¦[[./a.png]]¦[[a:b]]¦(ref:a)¦<<¦>>¦<<a>>¦<<<a>>>¦[fn:a]¦[fn::¦[fn:b:¦[1]¦[1/2]¦\
          [cite:@a]¦[cite/a:¦<2026-01-02 Fri 10:00 +1w>¦[2026-01-02]¦{{{a}}}¦{{{b(¦)}}}¦{{{n}}}¦\
          {{{title}}}¦src_a{¦src_a[:exports code]{a}¦call_a()¦ :a:¦ :noexport:¦https://e.org/¦\
          file:¦@@html:¦@@¦javascript:a¦[[javascript:a]]¦[[data:text/html,a][b]]¦ :onclick a¦ \
          :href javascript:a¦ :style position:fixed¦ :class ¦ :id ¦" onclick="a¦<script>¦\
          </script>¦</div>¦@<b>¦@@html:<b>@@¦@@html:</b>@@¦@@html:<a href="@@¦@@html:">@@¦\
          @@html:<!--@@¦@@html:-->@@¦@@html:<table>@@¦@@html:</p>@@¦@@html:<i id=a>@@¦<div>¦<p>¦\
          <li>¦</li>¦</ul>¦<td>¦</td>¦<tr>¦</table>¦<dd>¦<h2>¦</h2>¦<a href=#a>¦<svg>¦<math>¦\
          <select>¦<template>¦<textarea>¦<style>¦<plaintext>¦<![CDATA[¦<?raw 0>¦<ruby>¦<rt>¦\
          <img src=a onerror=a>¦<pre>¦<form>¦<button>¦<caption>¦<col>¦ id=content""");

  /** Each is an opening and a closing line. */
  static final List<String> BRACKETS =
      split(
          """
          #+BEGIN_QUOTE…#+END_QUOTE¦#+BEGIN_VERSE…#+END_VERSE¦#+BEGIN_details…#+END_details¦\
          #+BEGIN_summary…#+END_summary¦#+BEGIN_EXPORT html…#+END_EXPORT¦:D:…:END:¦\
          #+BEGIN_SRC a -n :noweb yes…#+END_SRC¦* a
          :PROPERTIES:…:END:""");

  /** The one file that these documents can include. It includes itself. */
  static final FileSource FILES =
      FileSource.of(
          Map.of("part.org", "#+MACRO: a <i>\n* a\nb[fn:a]\n#+INCLUDE: part.org\n[fn:a] c\n"));

  private Vocabulary() {}

  private static List<String> split(String pieces) {
    return List.of(pieces.split("¦", -1));
  }

  /** Writes the pieces as a dictionary for Jazzer, to the file that is named. */
  public static void main(String[] arguments) throws IOException {
    HexFormat escapes = HexFormat.of().withPrefix("\\x");
    Stream<String> lines = LINES.stream().map(line -> "\n" + line);
    Files.write(
        Path.of(arguments[0]),
        Stream.concat(lines, WORDS.stream())
            .map(piece -> '"' + escapes.formatHex(piece.getBytes(StandardCharsets.UTF_8)) + '"')
            .toList());
  }
}
