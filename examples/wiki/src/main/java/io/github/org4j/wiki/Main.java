package io.github.org4j.wiki;

import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.nio.file.Path;

/** Starts the wiki. */
public final class Main {
  private static final String DEFAULT_PORT = "7070";
  private static final int HIGHEST_PORT = 65_535;

  private Main() {}

  public static void main(String[] args) {
    String port = args.length == 2 ? args[1] : DEFAULT_PORT;
    if (args.length < 1
        || args.length > 2
        || !port.matches("\\d{1,5}")
        || Integer.parseInt(port) > HIGHEST_PORT) {
      fail("usage: examples/wiki/run FOLDER [PORT]");
    }
    try {
      Server server = new Server(Path.of(args[0]), Integer.parseInt(port));
      Runtime.getRuntime().addShutdownHook(new Thread(server::close));
      System.out.println("The wiki is at " + server.address() + "/");
    } catch (IOException e) {
      fail("wiki: " + e.getMessage());
    } catch (JavalinBindException e) {
      fail("wiki: port " + port + " is not free; name another after the folder");
    }
  }

  private static void fail(String message) {
    System.err.println(message);
    System.exit(2);
  }
}
