package io.github.org4j.html;

import com.google.auto.value.AutoValue;
import io.github.org4j.FileSource;
import io.github.org4j.Limits;
import io.github.org4j.export.CitationHandler;
import io.github.org4j.export.ExportOptions;
import io.github.org4j.export.MacroHandler;
import io.github.org4j.link.resolve.LinkSettings;
import io.github.org4j.safety.HtmlPolicy;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All that the host has chosen. {@link HtmlExporter.Builder} describes each part. */
@AutoValue
abstract class HtmlSettings {
  static Builder defaults() {
    return new AutoValue_HtmlSettings.Builder()
        .options(ExportOptions.defaults())
        .policy(HtmlPolicy.safe())
        .limits(Limits.defaults())
        .clock(Clock.systemUTC())
        .macros(Map.of())
        .links(LinkSettings.DEFAULTS)
        .inlineImages(true)
        .imageExtensions(List.of("png", "jpg", "jpeg", "gif", "svg", "webp", "avif"))
        .idPrefix("")
        .doctype(Doctype.HTML5)
        .wholePage(false)
        .head("")
        .attributeHooks(List.of())
        .renderers(List.of());
  }

  abstract ExportOptions options();

  abstract HtmlPolicy policy();

  abstract Limits limits();

  abstract Optional<FileSource> files();

  abstract Clock clock();

  abstract Map<String, MacroHandler> macros();

  abstract LinkSettings links();

  abstract boolean inlineImages();

  abstract List<String> imageExtensions();

  abstract String idPrefix();

  abstract Doctype doctype();

  abstract boolean wholePage();

  abstract Optional<String> styleSheet();

  abstract String head();

  abstract Optional<String> mathJax();

  abstract List<AttributeHook> attributeHooks();

  abstract List<TypedRenderer<?>> renderers();

  abstract Optional<Highlighter> highlighter();

  abstract Optional<CitationHandler> citations();

  abstract Builder toBuilder();

  @AutoValue.Builder
  abstract static class Builder {
    abstract Builder options(ExportOptions options);

    abstract Builder policy(HtmlPolicy policy);

    abstract Builder limits(Limits limits);

    abstract Builder files(FileSource files);

    abstract Builder clock(Clock clock);

    abstract Builder macros(Map<String, MacroHandler> macros);

    abstract Map<String, MacroHandler> macros();

    abstract Builder links(LinkSettings links);

    abstract LinkSettings links();

    abstract Builder inlineImages(boolean on);

    abstract Builder imageExtensions(List<String> extensions);

    abstract Builder idPrefix(String prefix);

    abstract Builder doctype(Doctype doctype);

    abstract Builder wholePage(boolean on);

    abstract Builder styleSheet(String css);

    abstract Builder head(String html);

    abstract Builder mathJax(String address);

    abstract Builder attributeHooks(List<AttributeHook> hooks);

    abstract List<AttributeHook> attributeHooks();

    abstract Builder renderers(List<TypedRenderer<?>> renderers);

    abstract List<TypedRenderer<?>> renderers();

    abstract Builder highlighter(Highlighter highlighter);

    abstract Builder citations(CitationHandler handler);

    abstract HtmlSettings build();
  }
}
