package io.github.org4j.wiki;

import io.github.org4j.LimitExceededException;
import io.github.org4j.html.HtmlExporter;
import io.github.org4j.workspace.DocumentFolder;
import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The web server, and which address leads where. */
final class Server implements AutoCloseable {
  static final String LOOPBACK = "127.0.0.1";

  /** A form takes up to nine bytes for a character. */
  private static final int LARGEST_REQUEST = 9 * Wiki.LONGEST_PAGE;

  private final Media media;
  private final Javalin javalin;

  /** Starts serving a folder. Port 0 stands for any free one. */
  Server(Path folder, int port) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException("there is no folder " + folder);
    }
    media = new Media();
    Folder files = new Folder(folder);
    Pages pages = new Pages(new Wiki(folder, media), files);
    Downloads downloads = new Downloads(files, media);
    javalin =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.http.maxRequestSize = LARGEST_REQUEST;
              config.staticFiles.enableWebjars();
              config.staticFiles.add("/static");
              route(config.routes, pages, downloads);
            });
    javalin.start(LOOPBACK, port);
  }

  private static void route(RoutesConfig routes, Pages pages, Downloads downloads) {
    routes.before(Origins::check);
    routes.get("/", pages::list);
    routes.get(
        "/org4j.css",
        request -> request.contentType("text/css").result(HtmlExporter.defaultStyleSheet()));
    routes.get(
        Wiki.PAGES + "<name>",
        request -> {
          if (DocumentFolder.isDocument(request.pathParam("name"))) {
            pages.show(request);
          } else {
            downloads.file(request);
          }
        });
    routes.get("/new", pages::create);
    routes.get(Views.EDIT + "<name>", pages::edit);
    routes.post(Views.EDIT + "<name>", pages::save);
    routes.post(Views.PREVIEW + "<name>", pages::preview);
    routes.get(Media.PATH + "{key}", downloads::media);
    routes.exception(
        HttpResponseException.class, (e, request) -> refuse(request.status(e.getStatus()), e));
    routes.exception(
        LimitExceededException.class,
        (e, request) -> refuse(request.status(HttpStatus.CONTENT_TOO_LARGE), e));
    routes.exception(
        IOException.class,
        (e, request) -> refuse(request.status(HttpStatus.INTERNAL_SERVER_ERROR), e));
  }

  private static void refuse(Context request, Exception reason) {
    request.contentType("text/plain; charset=utf-8").result(String.valueOf(reason.getMessage()));
  }

  String address() {
    return "http://" + LOOPBACK + ":" + javalin.port();
  }

  @Override
  public void close() {
    javalin.stop();
    media.close();
  }
}
