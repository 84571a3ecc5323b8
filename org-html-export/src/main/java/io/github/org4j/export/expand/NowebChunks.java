package io.github.org4j.export.expand;

import io.github.org4j.Span;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.SourceBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The code that noweb references can name. */
final class NowebChunks {
  /** Code without its last line end. */
  record Chunk(String code, BlockOptions options) {}

  private final Map<String, Headline> byCustomId = new HashMap<>();
  private final Map<String, Chunk> byName = new HashMap<>();
  private final Map<String, List<Chunk>> byReference = new HashMap<>();

  NowebChunks(Survey survey) {
    for (Entry entry : survey.entries()) {
      Headline headline = entry.headline();
      if (headline != null) {
        headline.property("CUSTOM_ID").ifPresent(id -> byCustomId.putIfAbsent(id, headline));
      }
    }
    for (Survey.Found<SourceBlock> found : survey.blocks()) {
      String code = found.element().code();
      Chunk chunk =
          new Chunk(code.substring(0, Math.max(0, code.length() - 1)), survey.options(found));
      found
          .element()
          .name()
          .ifPresent(it -> byName.putIfAbsent(it.toLowerCase(Locale.ROOT), chunk));
      String reference = chunk.options().nowebRef();
      if (reference != null) {
        byReference.computeIfAbsent(reference, unused -> new ArrayList<>()).add(chunk);
      }
    }
  }

  /** The text of the entry with that custom id, the block of that name, or all with that ref. */
  List<Chunk> named(String name) {
    Headline headline = byCustomId.get(name);
    if (headline != null) {
      return List.of(new Chunk(textBelow(headline), BlockOptions.NONE));
    }
    Chunk block = byName.get(name.toLowerCase(Locale.ROOT));
    return block != null ? List.of(block) : byReference.getOrDefault(name, List.of());
  }

  private static String textBelow(Headline headline) {
    Span contents = Nodes.contents(headline);
    TextEdits edits = new TextEdits(contents.source());
    for (Headline below : headline.descendants(Headline.class)) {
      if (below.commented()) {
        edits.delete(Nodes.span(below).begin(), Nodes.span(below).end());
      }
    }
    return edits.apply(List.of(contents)).text().replace("\r\n", "\n").replace('\r', '\n');
  }
}
