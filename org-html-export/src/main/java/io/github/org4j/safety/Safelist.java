package io.github.org4j.safety;

import java.util.Set;

/** The names that {@link HtmlPolicy#safe()} allows, and those that no builder may allow. */
final class Safelist {
  static final Set<String> ELEMENTS =
      words(
          """
          a abbr acronym address article aside audio b bdi bdo big blockquote br caption center \
          cite code col colgroup dd del details dfn div dl dt em figcaption figure font footer \
          h1 h2 h3 h4 h5 h6 header hgroup hr i img ins kbd li mark menu meter nav ol p picture \
          pre progress q rp rt ruby s samp section small source span strike strong sub summary \
          sup table tbody td tfoot th thead time tr track tt u ul var video wbr""");

  /** {@code element.attribute}, where the element {@code *} stands for all. */
  static final Set<String> ATTRIBUTES =
      words(
          """
          *.align *.class *.dir *.height *.hidden *.id *.lang *.role *.style *.title *.translate \
          *.valign *.width *.bgcolor *.border \
          a.download a.href a.hreflang a.name a.rel a.target a.type \
          audio.controls audio.loop audio.muted audio.preload audio.src \
          blockquote.cite br.clear col.span colgroup.span del.cite del.datetime details.open \
          font.color font.face font.size hr.noshade hr.size \
          img.alt img.decoding img.hspace img.loading img.sizes img.src img.srcset img.vspace \
          ins.cite ins.datetime li.type li.value \
          meter.high meter.low meter.max meter.min meter.optimum meter.value \
          ol.reversed ol.start ol.type progress.max progress.value q.cite \
          source.media source.sizes source.src source.srcset source.type \
          table.cellpadding table.cellspacing table.frame table.rules table.summary \
          td.colspan td.headers td.nowrap td.rowspan \
          th.abbr th.colspan th.headers th.nowrap th.rowspan th.scope time.datetime \
          track.default track.kind track.label track.src track.srclang ul.type \
          video.controls video.loop video.muted video.playsinline video.poster video.preload \
          video.src""");

  /** Each stands for its family too: {@code border} for {@code border-left-width}. */
  static final Set<String> STYLES =
      words(
          """
          align-content align-items align-self aspect-ratio background-color background border \
          box-sizing caption-side clear color column-count column-gap column-rule column-width \
          columns display flex float font gap height hyphens justify-content letter-spacing \
          line-height list-style margin max-height max-width min-height min-width object-fit \
          overflow padding row-gap table-layout text-align text-decoration text-indent \
          text-transform vertical-align white-space width word-break word-spacing word-wrap""");

  /** They run or load code, change the whole page, or make a browser read markup another way. */
  static final Set<String> NEVER_ELEMENTS =
      words(
          """
          applet base body embed frame frameset head html link math meta noembed noframes \
          noscript object plaintext script style svg template title xmp""");

  /** Words that make a {@code data-} attribute code or an address to a common script library. */
  private static final Set<String> ACTIVE_DATA =
      words(
          """
          action ajax background bind computed controller effect href html hx init method ng on \
          onclick remote script signals src srcset template turbo ujs up url v x""");

  private Safelist() {}

  /** Whether it is an {@code aria-} attribute, or a {@code data-} one that merely holds data. */
  static boolean isPassive(String attribute) {
    if (!attribute.startsWith("data-")) {
      return attribute.startsWith("aria-");
    }
    for (String word : attribute.split("-", -1)) {
      if (ACTIVE_DATA.contains(word)) {
        return false;
      }
    }
    return attribute.indexOf(':') < 0;
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
