package io.github.org4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What only shows in a process of its own. */
@EnabledOnOs(OS.LINUX)
class ProcessTest extends CommandLineFixture {
  /** Runs a script in the C locale, in which {@code org4j} starts Java with some options. */
  private String shell(String options, String script) throws IOException, InterruptedException {
    save(
        "script.sh",
        "org4j() { \"$JAVA\" " + options + " " + Main.class.getName() + " \"$@\"; }\n" + script);
    ProcessBuilder shell = new ProcessBuilder("sh", "-e", "script.sh");
    shell.environment().put("LC_ALL", "C");
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    shell
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin/java").toString());
    Process process = shell.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void keepsAccentsInTheCLocaleAndSpeaksNoTurkish() throws Exception {
    save("cafés/crème.org", "#+include: brûlée.txt\n[[file:brûlée.txt]] [[ID:naïve]]");
    save("cafés/brûlée.txt", "Grüße");

    String output =
        shell(
            "-Duser.language=tr",
            "org4j export cafés -o été --broken-links span; org4j export cafés/crème.org");

    assertThat(output)
        .contains("cafés/crème.org:2:21: warning: no entry has the ID \"naïve\"", "Grüße");
    assertThat(read("été/crème.html")).contains("Grüße");
    assertThat(read("été/brûlée.txt")).isEqualTo("Grüße");
  }

  @Test
  void loadsNeitherImagingNorJsoupForAPlainPage() throws Exception {
    save("a.org", "* Kites\n[[./kite.png]] and https://e.org");

    assertThat(shell("-verbose:class", "org4j export a.org"))
        .contains("io.github.org4j.html.HtmlExporter ")
        .doesNotContain(
            "org.jsoup", "java.awt", "javax.imageio", "twelvemonkeys", "commons.imaging");
  }
}
