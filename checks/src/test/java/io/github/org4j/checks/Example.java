package io.github.org4j.checks;

import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * A Java block of a Markdown page: the body of a method, after any imports of its own.
 *
 * @param line the line of the opening fence, counted from 1
 */
record Example(String page, int line, List<String> lines) {
  private static final String IMPORTS =
      Stream.concat(
              Project.exportedPackages().stream(),
              Stream.of("java.util", "java.nio.file", "java.io"))
          .map(name -> "import " + name + ".*; ")
          .collect(
              Collectors.joining(
                  "", "", "import static org.assertj.core.api.Assertions.assertThat; "));

  static List<Example> findIn(String page, String markdown) {
    List<Example> examples = new ArrayList<>();
    List<String> lines = markdown.lines().toList();
    int start = -1;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (start < 0 && line.matches("(?i)`{3,} *java\\b.*")) {
        start = i;
      } else if (start >= 0 && line.matches("`{3,}")) {
        examples.add(new Example(page, start + 1, lines.subList(start + 1, i)));
        start = -1;
      }
    }
    if (start >= 0) {
      throw new AssertionError(page + ":" + (start + 1) + ": the block is never closed");
    }
    return examples;
  }

  /** Compiles it in an empty folder, and runs it. Failures give the line numbers of the page. */
  void run(Path classes) throws Throwable {
    compile(Files.writeString(classes.resolve("Block.java"), source()));
    URL[] path = {classes.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, Example.class.getClassLoader())) {
      loader.loadClass("Block").getMethod("run").invoke(null);
    } catch (InvocationTargetException e) {
      throw new AssertionError(this + " fails: " + e.getCause(), e.getCause());
    }
  }

  private String source() {
    StringBuilder imports = new StringBuilder(IMPORTS);
    StringBuilder body = new StringBuilder("\n".repeat(line));
    for (String code : lines) {
      (code.strip().matches("import [\\w. *]+;") ? imports : body).append(code);
      body.append('\n');
    }
    return imports
        + "public class Block { public static void run() throws Exception {"
        + body
        + "}}";
  }

  private void compile(Path file) throws Exception {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<String> options =
        List.of("-proc:none", "--release", "17", "-cp", System.getProperty("java.class.path"));
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      if (!javac
          .getTask(messages, files, null, options, null, files.getJavaFileObjects(file))
          .call()) {
        throw new AssertionError(messages.toString().replace(file.toString(), page));
      }
    }
  }

  @Override
  public String toString() {
    return page + ":" + line;
  }
}
