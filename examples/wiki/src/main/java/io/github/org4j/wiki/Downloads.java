package io.github.org4j.wiki;

import io.github.org4j.images.ImageCleaner;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Serves what is no page: pictures without their metadata, and other files to be saved. */
final class Downloads {
  private final Folder folder;
  private final Media media;

  Downloads(Folder folder, Media media) {
    this.folder = folder;
    this.media = media;
  }

  void file(Context request) throws IOException {
    String name = request.pathParam("name");
    Path file = folder.file(name);
    if (!Files.isRegularFile(file)) {
      throw new NotFoundResponse("There is no file \"" + name + "\".");
    }
    if (ImageCleaner.isImage(name)) {
      send(request, URLConnection.guessContentTypeFromName(name))
          .result(ImageCleaner.create().clean(file).bytes());
    } else {
      send(request, null)
          .header("Content-Disposition", "attachment")
          .result(Files.newInputStream(file));
    }
  }

  void media(Context request) throws IOException {
    Media.Picture picture =
        media
            .find(request.pathParam("key"))
            .orElseThrow(() -> new NotFoundResponse("There is no such picture."));
    send(request, picture.mediaType()).result(Files.newInputStream(picture.file()));
  }

  private static Context send(Context request, @Nullable String mediaType) {
    return request
        .header("Content-Security-Policy", "sandbox")
        .contentType(mediaType == null ? "application/octet-stream" : mediaType);
  }
}
