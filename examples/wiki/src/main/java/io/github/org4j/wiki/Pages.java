package io.github.org4j.wiki;

import io.github.org4j.LimitExceededException;
import io.github.org4j.Source;
import io.github.org4j.link.FileLinks;
import io.github.org4j.workspace.DocumentFolder;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Answers the requests that list, show, preview and save pages. */
final class Pages {
  private final Wiki wiki;
  private final Folder folder;

  Pages(Wiki wiki, Folder folder) {
    this.wiki = wiki;
    this.folder = folder;
  }

  void list(Context request) {
    send(request, Views.list(wiki.pages()));
  }

  void show(Context request) throws IOException {
    String name = request.pathParam("name");
    Folder.Saved page = folder.read(name);
    if (page.exists()) {
      send(request, Views.page(name, wiki.render(page.source()), wiki.backlinks(name)));
    } else {
      send(request.status(HttpStatus.NOT_FOUND), Views.missing(name));
    }
  }

  void create(Context request) {
    String name = required("name", request.queryParam("name")).strip();
    request.redirect(
        Views.EDIT + FileLinks.encode(DocumentFolder.isDocument(name) ? name : name + ".org"));
  }

  void edit(Context request) throws IOException {
    Folder.Saved page = folder.read(request.pathParam("name"));
    send(request, Views.editor(page.source(), page.version(), ""));
  }

  void preview(Context request) throws IOException {
    String name = folder.read(request.pathParam("name")).source().name();
    send(request, Views.preview(name, wiki.render(Source.of(name, request.body()))));
  }

  /** Whatever goes wrong, the author gets the editor back with the text in it. */
  void save(Context request) throws IOException {
    String name = request.pathParam("name");
    Source typed = Source.of(name, required("text", request.formParam("text")));
    String version = required("version", request.formParam("version"));
    try {
      // A page that crosses a limit could no longer be shown.
      wiki.render(typed);
      if (folder.save(name, typed.text(), version)) {
        wiki.saved(name);
        request.redirect(Wiki.PAGES + FileLinks.encode(name), HttpStatus.SEE_OTHER);
      } else {
        Folder.Saved newer = folder.read(name);
        send(
            request.status(HttpStatus.CONFLICT),
            Views.editor(typed, newer.version(), Views.conflict(newer.source())));
      }
    } catch (IOException | IllegalArgumentException | LimitExceededException e) {
      send(
          request.status(HttpStatus.UNPROCESSABLE_CONTENT),
          Views.editor(typed, version, Views.notSaved(String.valueOf(e.getMessage()))));
    }
  }

  private static String required(String field, @Nullable String value) {
    if (value == null) {
      throw new BadRequestResponse("The request lacks the field \"" + field + "\".");
    }
    return value;
  }

  private static void send(Context request, String html) {
    request.contentType("text/html; charset=utf-8").result(html);
  }
}
