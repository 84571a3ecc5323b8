package io.github.org4j.html;

import io.github.org4j.ast.Citation;
import io.github.org4j.ast.CitationReference;
import io.github.org4j.ast.Document;
import io.github.org4j.ast.Inline;
import io.github.org4j.ast.Text;
import io.github.org4j.export.CitationHandler;
import io.github.org4j.export.CitationRequest;
import io.github.org4j.export.prepare.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes citations: as the host says, or else by their keys, as in {@code (see doe99 p. 3)}. */
final class CitationWriter {
  private final Rendering page;
  private @Nullable List<String> citedKeys;
  private boolean handling;

  CitationWriter(Rendering page) {
    this.page = page;
  }

  void write(Citation citation) {
    Optional<CitationHandler> handler = page.settings.citations();
    // A handler may answer with the citation itself, which then shows as it does by default.
    if (handler.isEmpty() || handling) {
      page.objects(byKeys(citation));
      return;
    }
    handling = true;
    page.objects(handler.get().cite(new Request(citation, page.document.document(), citedKeys())));
    handling = false;
  }

  private List<String> citedKeys() {
    if (citedKeys == null) {
      Set<String> keys = new LinkedHashSet<>();
      for (Citation citation : page.document.citations()) {
        citation.references().forEach(reference -> keys.add(reference.key()));
      }
      citedKeys = List.copyOf(keys);
    }
    return citedKeys;
  }

  private static List<Inline> byKeys(Citation citation) {
    String style = citation.style().orElse("").split("/", -1)[0];
    if (style.equals("n") || style.equals("nocite")) {
      return List.of();
    }
    boolean inSentence = Set.of("t", "text", "a", "author").contains(style);
    List<Inline> shown = new ArrayList<>();
    shown.add(Text.of(inSentence ? "" : "("));
    addWithSpace(shown, citation.prefix(), "", " ");
    String separator = "";
    for (CitationReference reference : citation.references()) {
      shown.add(Text.of(separator));
      addWithSpace(shown, reference.prefix(), "", " ");
      shown.add(Text.of(reference.key()));
      shown.addAll(reference.suffix());
      separator = "; ";
    }
    addWithSpace(shown, citation.suffix(), "; ", "");
    shown.add(Text.of(inSentence ? "" : ")"));
    return List.copyOf(shown);
  }

  /** Adds an affix, with exactly the given text in the place of its outer spaces. */
  private static void addWithSpace(
      List<Inline> shown, List<Inline> affix, String before, String after) {
    if (Words.of(affix).isBlank()) {
      return;
    }
    shown.add(Text.of(before));
    for (int i = 0; i < affix.size(); i++) {
      if (affix.get(i) instanceof Text text) {
        String words = i == 0 ? text.value().stripLeading() : text.value();
        shown.add(Text.of(i == affix.size() - 1 ? words.stripTrailing() : words));
      } else {
        shown.add(affix.get(i));
      }
    }
    shown.add(Text.of(after));
  }

  private record Request(Citation citation, Document document, List<String> citedKeys)
      implements CitationRequest {
    @Override
    public List<Inline> byDefault() {
      return byKeys(citation);
    }
  }
}
