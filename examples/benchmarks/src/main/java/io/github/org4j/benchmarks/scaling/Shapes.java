package io.github.org4j.benchmarks.scaling;

import static io.github.org4j.benchmarks.scaling.Shape.shape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The shapes that make other parsers slow, and those that could make this one slow. */
final class Shapes {
  private Shapes() {}

  /** By the name of their group. */
  static Map<String, List<Shape>> groups() {
    Map<String, List<Shape>> groups = new LinkedHashMap<>();
    groups.put("Unclosed objects", unclosedObjects());
    groups.put("Unclosed elements", unclosedElements());
    groups.put("Long lines", longLines());
    groups.put("Nesting", nesting());
    groups.put("Tables and lists", tablesAndLists());
    groups.put("Footnotes", footnotes());
    groups.put("Headlines", headlines());
    groups.put("Links", links());
    groups.put("Settings, macros and code", expansion());
    groups.put("Equal hash codes", collisions());
    groups.put("Raw HTML", rawHtml());
    return groups;
  }

  private static List<Shape> unclosedObjects() {
    String openers =
        """
        * / _ + = ~ */_+ $ \\( \\[ \\b{ \\b[ b_{ b^( [ [[ [[b][ [fn:: [fn:b: [cite:@ [cite/ < << <<< \
        <b: <%%( <2026-01-02 [2026-01-02 {{{ {{{b( @@ src_b{ src_b[ call_b( call_b[ \"""";
    List<Shape> shapes = new ArrayList<>();
    for (String opener : openers.split(" ", -1)) {
      shapes.add(shape(opener, "b« " + opener + "zz»", "zz"));
    }
    shapes.add(shape("<http:", "b« <http:zz»", "<a "));
    shapes.add(shape("http://b/(", "b« http://b/(zz»", "zz"));
    return shapes;
  }

  private static List<Shape> unclosedElements() {
    return List.of(
        shape("source blocks", "«#+BEGIN_SRC zz\n»", "zz"),
        shape("quote blocks", "«#+BEGIN_QUOTE\nzz\n\n»", "zz"),
        shape("blocks of different names", "«#+BEGIN_b№\nzz\n»", "zz"),
        shape("blocks closed under another name", "«#+BEGIN_b№\nzz\n»«#+END_c№\n»", "zz"),
        shape("blocks closed after a headline", "«#+BEGIN_b\nzz\n»* b\n«#+END_b\n»", "zz"),
        shape("blocks in items", "«- zz\n  #+BEGIN_b№\n»", "zz"),
        shape("dynamic blocks", "«#+BEGIN: b\nzz\n»", "zz"),
        shape("drawers", "«:zz:\n»", "zz"),
        shape("property drawers", "«* b\n:PROPERTIES:\n:zz: b\n»", "zz"),
        shape("LaTeX environments", "«\\begin{b№}\nzz\n»", "zz"),
        shape("table.el tables", "«+--+\n|zz\n»", "zz"),
        shape("affiliated keywords", "«#+NAME: b\n»\n«zz\n»", "zz"),
        shape("end lines", "«#+END_b\n:END:\nzz\n»", "zz"));
  }

  private static List<Shape> longLines() {
    return List.of(
        shape("words", "«zz »", "zz"),
        shape("one word", "«zz»", "zz"),
        shape("spaces", "b«   »b «zz»", "zz"),
        shape("blank lines", "- b\n« \n»«zz»", "zz"),
        shape("emphasis", "«*b* »", "<b>"),
        shape("stars", "«*»b «zz»", "zz"),
        shape("dollars", "«$» «zz»", "zz"),
        shape("backslashes", "«\\» «zz»", "zz"),
        shape("colons", "«zz:»", "zz"),
        shape("underscores", "«b_zz»", "<sub>"),
        shape("inline source without a body", "«src_zz»", "zz"),
        shape("inline calls without arguments", "«call_zz»", "zz"),
        shape("entities", "«\\alpha{}»", "α"),
        shape("smart quotes", "#+OPTIONS: ':t\n«\"b 'b' *b*\" »", "<b>"),
        shape("timestamps", "«<2026-01-02 Fri> »", "\"timestamp\""),
        shape("citations", "[cite:«@zz;»]", "zz"),
        shape("a title", "#+OPTIONS: toc:nil\n* «*b* :c: »d", "<b>"),
        shape("tags", "#+OPTIONS: toc:nil\n* b :«zz:»", ">zz<"),
        shape("an item's tag", "- «zz :: »", "zz"),
        shape("an address", "[[https://e.org/«zz/../»][b]]", "zz"),
        shape("a file name", "[[file:«zz/»b.org][b]]", "zz"),
        shape("attributes", "#+ATTR_HTML:« :data-b№ zz»\nb", "zz"),
        shape("attribute lines", "«#+ATTR_HTML: :data-b№ zz\n»b", "zz"),
        shape("classes", "#+ATTR_HTML: :class« zz№»\n#+BEGIN_b\n#+END_b", "zz"),
        shape("a style", "#+ATTR_HTML: :style «color:zz;top:№;»\nb", "zz"),
        shape("captions", "«#+CAPTION: zz\n»| b |", "zz"),
        shape("a verse", "#+BEGIN_VERSE\n«  zz\n»#+END_VERSE", "zz"));
  }

  private static List<Shape> nesting() {
    return List.of(
        shape("blocks", "«#+BEGIN_b№\nzz\n»«#+END_b№\n»", "zz"),
        new Shape("blocks closed in order", "zz", Shapes::nestedBlocks),
        shape("emphasis", "«*/»«zz»«/*»", "zz"),
        shape("subscripts", "«zz_{»«}»", "zz"),
        shape("inline footnotes", "«[fn::zz»«]»", "zz"),
        shape("brackets", "[[b][«[zz»«]» ]]", "zz"),
        shape("bullets", "«- »«zz»", "zz"));
  }

  private static String nestedBlocks(int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append("#+BEGIN_b").append(i).append("\nzz\n");
    }
    for (int i = count - 1; i >= 0; i--) {
      text.append("#+END_b").append(i).append('\n');
    }
    return text.toString();
  }

  private static List<Shape> tablesAndLists() {
    return List.of(
        shape("a wide table", "«| zz »|\n|-\n«| 1 »|\n", "zz"),
        shape("a long table", "«| zz | 1 |\n»", "zz"),
        shape("rules", "«| zz |\n|-\n»", "zz"),
        shape("column groups", "| / «| <> »|\n| «| zz »|\n", "zz"),
        shape("tables with captions", "#+TOC: tables\n«#+CAPTION: b\n| zz |\n\n»", "zz"),
        shape("a wide table.el table", "«+--»+\n«|zz»|\n«+--»+\n", "zz"),
        shape("a long table.el table", "+--+\n«|zz|\n+--+\n»", "zz"),
        shape("items", "«1. [X] zz\n»", "zz"),
        shape("lists", "«- zz\n\n\n»", "zz"),
        shape("figures", "«#+CAPTION: zz\n[[./b.png]]\n\n»", "zz"));
  }

  private static List<Shape> footnotes() {
    return List.of(
        shape("many", "«b[fn:№] »\n«[fn:№] zz\n»", "zz"),
        shape("inline", "«b[fn::zz] »", "zz"),
        shape("one, used often", "«b[fn:a] »\n[fn:a] b", "\"footref\""),
        shape("undefined", "b«[fn:№]zz »", "zz"),
        shape("defined again and again", "«zz[fn:a] »\n«[fn:a] b\n»", "zz"),
        new Shape("each in the one before", "zz", Shapes::chainedFootnotes));
  }

  private static String chainedFootnotes(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "[fn:" + i + "] zz[fn:" + (i + 1) % count + "]\n")
        .collect(Collectors.joining("", "b[fn:0]\n", ""));
  }

  private static List<Shape> headlines() {
    return List.of(
        shape("equal titles", "«* b\n»", "<h2 id=\"b"),
        shape("titles that look numbered", "«* b №\n»«* b\nzz\n»", "zz"),
        shape("equal CUSTOM_IDs", "«* b\n:PROPERTIES:\n:CUSTOM_ID: c\n:END:\nzz\n»", "zz"),
        shape("many properties", "#+OPTIONS: prop:t\n* b\n:PROPERTIES:\n«:b№: zz\n»:END:", "zz"),
        shape("inherited tags", "#+FILETAGS: :«f№:»\n* b :«t№:»\n«** c\nzz\n»", "zz"),
        shape("selected by tags", "#+SELECT_TAGS:« t№»\n«* b :t№:\nzz\n* c\n»", "zz"),
        shape("tag groups", "«#+TAGS: [ g№ : t№ ]\n»#+EXCLUDE_TAGS:« g№»\n«* b\nzz\n»", "zz"),
        shape("to-do keywords", "#+TODO:« T№» |« D№»\n«* D№ b\nzz\n»", "zz"),
        shape("local tables of contents", "«* b\n#+TOC: headlines 1 local\n** c\nzz\n»", "zz"),
        shape(
            "empty tables of contents",
            "«#+TOC: headlines 1\n»«* b\n:PROPERTIES:\n:UNNUMBERED: notoc\n:END:\nzz\n»",
            "zz"));
  }

  private static List<Shape> links() {
    return List.of(
        shape("to headlines", "«* b№\n[[*b№][zz]]\n»", "zz"),
        shape("to equal headlines", "«* b\n[[b][zz]]\n»", "zz"),
        shape("to targets", "«<<b№>> [[b№][zz]]\n»", "zz"),
        shape("to items", "«1. <<b№>> [[b№][zz]]\n»", "zz"),
        shape("to tables", "«#+NAME: b№\n#+CAPTION: c\n| [[b№][zz]] |\n\n»", "zz"),
        shape("to a long caption", "#+NAME: b\n«#+CAPTION: c\n»| d |\n\n«[[b][zz]] »", "zz"),
        shape("to lines of code", "#+BEGIN_SRC b -n\n«b (ref:№)\n»#+END_SRC\n«[[(№)][zz]] »", "zz"),
        shape("broken", "«* b№\n[[*c№][zz]] [[#d№]]\n»", "zz"),
        shape(
            "attachments",
            "* b\n:PROPERTIES:\n«:b№: c\n»:ID: abc\n:END:\n«[[attachment:b][zz]] »",
            "zz"),
        shape("under many attributes", "#+ATTR_HTML:« :data-b№ c»\n«[[https://e.org][zz]] »", "zz"),
        shape("abbreviations", "«#+LINK: b№ https://e.org/%s\n»«[[b№:c][zz]] »", "zz"),
        shape("radio targets", "«<<<b№>>> b№\n»", "<a href="),
        shape("equal radio targets", "«<<<b>>> b.\n»", "<a href="),
        shape("a long radio target, nearly met", "<<<«b »c>>>\n«b b »«zz »", "zz"));
  }

  private static List<Shape> expansion() {
    return List.of(
        shape("options", "«#+OPTIONS: b№:t\nzz\n»", "zz"),
        shape("titles", "«#+TITLE: *b*\n»", "<b>"),
        shape("macros", "«#+MACRO: b№ zz\n»«{{{b№}}} »", "zz"),
        shape("macro arguments", "#+MACRO: b «$1»\n{{{b(zz«,c»)}}}", "zz"),
        shape("an empty macro, long and often used", "#+MACRO: b «$1»\n«{{{b()}}}zz »", "zz"),
        shape("macros with many radio targets", "#+MACRO: b *$1*\n«<<<c№>>> {{{b(zz№)}}}\n»", "zz"),
        shape("counters", "«{{{n(b№)}}}zz »", "zz"),
        shape("keyword macros", "«#+B№: zz\n»«{{{keyword(B№)}}} »", "zz"),
        shape(
            "property macros",
            "«* b№\n:PROPERTIES:\n:c: zz\n:END:\n{{{property(c,*b№)}}}\n»",
            "zz"),
        shape("includes", "«#+INCLUDE: part.org\nzz\n»", "zz"),
        shape("setup files", "«#+SETUPFILE: b№.org\nzz\n»", "zz"),
        shape("continued line numbers", "«#+BEGIN_SRC b +n\nzz\n#+END_SRC\n»", "zz"),
        shape(
            "header arguments",
            "«#+PROPERTY: header-args+ :b№ c\n»«#+BEGIN_SRC b\nzz\n#+END_SRC\n»",
            "zz"),
        shape(
            "stored results",
            "«#+NAME: b№\n#+BEGIN_SRC b :exports results\n#+END_SRC\n»«#+RESULTS: b№\n: zz\n\n»",
            "zz"),
        shape(
            "noweb references",
            "«#+NAME: b№\n#+BEGIN_SRC b :exports none\nzz\n#+END_SRC\n»#+BEGIN_SRC b :noweb yes\n«<<b№>>\n»#+END_SRC",
            "zz"),
        shape("unclosed noweb references", "#+BEGIN_SRC b :noweb yes\n«<<zz»\n#+END_SRC", "zz"));
  }

  private static List<Shape> collisions() {
    return List.of(
        shape("titles", "«* ¤\nzz\n»", "zz"),
        shape("targets", "«<<¤>> [[¤][zz]]\n»", "zz"),
        shape("radio targets", "«<<<¤>>> zz\n»", "zz"),
        shape("keywords", "«#+¤: b\nzz\n»", "zz"),
        shape("options", "«#+OPTIONS: ¤:t\nzz\n»", "zz"),
        shape("to-do keywords", "«#+TODO: ¤ | D¤\n»«* ¤ b\nzz\n»", "zz"),
        shape("tags", "#+EXCLUDE_TAGS:« ¤»\n«* b :b¤:\nzz\n»", "zz"),
        shape("abbreviations", "«#+LINK: ¤ https://e.org/\n[[¤:b][zz]]\n»", "zz"),
        shape("footnotes", "«b[fn:¤:zz] »", "zz"),
        shape("blocks", "«#+BEGIN_¤\nzz\n#+END_¤\n»", "zz"),
        shape("attributes", "#+ATTR_HTML:« :¤ b»\n[[https://e.org][«zz»]]", "zz"));
  }

  private static List<Shape> rawHtml() {
    return List.of(
        shape("snippets", "«@@html:<kbd>@@b@@html:</kbd>@@ »", "<kbd>"),
        shape("blocks", "«#+HTML: <hr id=b№>\nzz\n»", "zz"),
        shape("unclosed elements", "#+HTML: «<div>zz»", "zz"),
        shape("unclosed formatting", "#+HTML: «<b>zz»", "zz"),
        shape("stray end tags", "#+HTML: «<span>»«</i>zz»", "zz"),
        shape("unclosed comments", "«#+HTML: <!--\nzz\n»", "zz"),
        shape("unclosed tags", "«@@html:<b title=\"@@ *zz*\n\n»", "zz"),
        shape("content between rows", "#+HTML: <table>«<i>zz</i><tr>»", "zz"),
        shape("misnested formatting", "#+HTML: «<a><p>zz</a></p>»", "zz"),
        shape("forbidden elements", "#+HTML: «<b№ onclick=b>zz</b№>»", "zz"),
        shape("many attributes", "#+HTML: <p« data-b№=c»>«zz»", "zz"));
  }
}
