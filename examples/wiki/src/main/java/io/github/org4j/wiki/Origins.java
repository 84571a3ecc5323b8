package io.github.org4j.wiki;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;

/** Keeps other sites that are open in the same browser away from the wiki. */
final class Origins {
  /** A second line of defence: org4j lets no script into a page in the first place. */
  private static final String POLICY =
      "default-src 'self'; img-src * data:; media-src *; style-src 'self' 'unsafe-inline';"
          + " object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

  private Origins() {}

  static void check(Context request) {
    request.header("Content-Security-Policy", POLICY);
    request.header("X-Content-Type-Options", "nosniff");
    request.header("Referrer-Policy", "same-origin");
    request.header("Cross-Origin-Resource-Policy", "same-origin");
    // A foreign name that resolves to this machine would otherwise count as our origin.
    String host = request.header("Host");
    int port = request.req().getLocalPort();
    if (!(Server.LOOPBACK + ":" + port).equals(host) && !("localhost:" + port).equals(host)) {
      throw new ForbiddenResponse("The wiki answers only as localhost or " + Server.LOOPBACK + ".");
    }
    boolean reads =
        request.method().equals(HandlerType.GET) || request.method().equals(HandlerType.HEAD);
    if (!reads && !("http://" + host).equals(request.header("Origin"))) {
      throw new ForbiddenResponse("Only the wiki's own pages may send this request.");
    }
  }
}
