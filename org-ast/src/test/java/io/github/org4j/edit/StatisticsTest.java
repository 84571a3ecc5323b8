package io.github.org4j.edit;

import static io.github.org4j.edit.OrgWriter.write;
import static io.github.org4j.edit.Trees.last;
import static io.github.org4j.edit.Trees.parse;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.org4j.ast.Document;
import io.github.org4j.ast.Headline;
import io.github.org4j.ast.Item;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  private static String cookieData(String value) {
    return ":PROPERTIES:\n:COOKIE_DATA: " + value + "\n:END:\n";
  }

  private static String ticked(String text, int item, Item.Checkbox state) {
    Document document = parse(text);
    return write(Edits.setCheckbox(document, document.descendants(Item.class).get(item), state));
  }

  private static String done(String text) {
    Document document = parse(text);
    return write(Edits.setTodo(document, last(document, Headline.class), "DONE"));
  }

  @Test
  void cookiesAndTheBoxesAboveFollowABox() {
    assertThat(
            ticked(
                "* A [0/2] [%]\n- [ ] a [/]\n  - [ ] b\n  - [ ] c\n- [X] d\n- e\n",
                1, Item.Checkbox.ON))
        .isEqualTo("* A [1/2] [50%]\n- [-] a [1/2]\n  - [X] b\n  - [ ] c\n- [X] d\n- e\n");
    assertThat(ticked("- [-] a [66%]\n  - [X] b\n  - [X] c\n  - [ ] d\n", 3, Item.Checkbox.ON))
        .isEqualTo("- [X] a [100%]\n  - [X] b\n  - [X] c\n  - [X] d\n");
  }

  @Test
  void theBoxesBelowFollowToo() {
    assertThat(
            ticked(
                "- [X] a [2/2]\n  - [X] b [1/1]\n    - [X] c\n  - d\n  - [X] e\n",
                0,
                Item.Checkbox.OFF))
        .isEqualTo("- [ ] a [0/2]\n  - [ ] b [0/1]\n    - [ ] c\n  - d\n  - [ ] e\n");
  }

  @Test
  void onlyTheCookiesThatCountTheBoxChange() {
    assertThat(
            ticked(
                "* A [/]\n** B\nLeft: [/]\n- a\n- b [9/9]\n*** C [/]\n- [X] c\n",
                0,
                Item.Checkbox.OFF))
        .isEqualTo("* A [/]\n** B\nLeft: [0/1]\n- [ ] a\n- b [9/9]\n*** C [/]\n- [X] c\n");
  }

  @Test
  void cookieDataSaysWhichBoxesCount() {
    String list = "- [ ] a [/]\n  - [ ] b\n- [ ] c\n";

    assertThat(ticked("* A [/]\n" + cookieData("checkbox recursive") + list, 1, Item.Checkbox.ON))
        .startsWith("* A [2/3]\n");
    assertThat(ticked("* A [/]\n" + cookieData("todo") + list, 0, Item.Checkbox.ON))
        .isEqualTo("* A [/]\n" + cookieData("todo") + "- [X] a [/]\n  - [X] b\n- [ ] c\n");
  }

  @Test
  void theCookieAboveFollowsAKeyword() {
    assertThat(done("* A [/]\n** B [%]\n*** Note\n*** TODO C\n*** TODO D\n"))
        .isEqualTo("* A [/]\n** B [50%]\n*** Note\n*** TODO C\n*** DONE D\n");
    assertThat(done("* A [/]\n" + cookieData("todo recursive") + "** TODO B [/]\n*** C\n"))
        .isEqualTo("* A [1/2]\n" + cookieData("todo recursive") + "** TODO B [1/1]\n*** DONE C\n");
    assertThat(done("* A [/]\n" + cookieData("checkbox") + "** B\n")).startsWith("* A [/]\n");
  }
}
