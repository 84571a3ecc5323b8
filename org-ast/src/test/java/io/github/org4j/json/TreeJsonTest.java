package io.github.org4j.json;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.parser.OrgParser;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TreeJsonTest {
  @Test
  void writesTypesSpansPropertiesAndChildren() throws IOException {
    assertThat(json("* TODO a :b:\n#+name: c\n-----\n"))
        .isEqualTo(
            """
            {"type":"org-data","begin":0,"end":29,"children":[\
            {"type":"headline","begin":0,"end":29,"level":1,"todo-keyword":"TODO","tags":["b"],\
            "children":[{"type":"text","begin":7,"end":8,"value":"a"},\
            {"type":"section","begin":13,"end":29,"children":[\
            {"type":"horizontal-rule","begin":13,"end":29,"name":"c"}]}]}]}\
            """);
  }

  @Test
  void textStaysText() throws IOException {
    assertThat(json("\"\\ </script>\u001b\n😀"))
        .contains("\"value\":\"\\\"\\\\ \\u003c/script>\\u001b\\n\\ud83d\\ude00\"");
  }

  @Test
  void oddLevelsAreCountedAsInEmacs() throws IOException {
    assertThat(json("#+STARTUP: odd\n*** a")).contains("\"level\":2");
    assertThat(json("#+STARTUP: odd oddeven\n*** a")).contains("\"level\":3");
  }

  private static String json(String org) throws IOException {
    StringBuilder json = new StringBuilder();
    TreeJson.write(OrgParser.create().parse(org), json);
    return json.toString();
  }
}
