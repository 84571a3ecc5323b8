package io.github.org4j.export.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelTest {
  @ParameterizedTest
  @CsvSource({
    "en, Table of Contents",
    "de, Inhaltsverzeichnis",
    "zh-CN, 目录",
    "pt_BR, Índice",
    "tlh, Table of Contents",
    "language, Table of Contents"
  })
  void aLanguageIsNamedAsInOrg(String language, String expected) {
    assertThat(Label.TABLE_OF_CONTENTS.in(language)).isEqualTo(expected);
  }

  @Test
  void theNumberStandsWhereTheLanguageHasIt() {
    assertThat(Label.FIGURE.in("ru", 12)).isEqualTo("Рис. 12.:");
    assertThat(Label.LISTING.in("ja", 3)).isEqualTo("ソースコード3:");
  }

  @Test
  void aLabelWithoutTranslationStaysEnglish() {
    assertThat(Label.FIGURE.in("fi", 1)).isEqualTo("Figure 1:");
    assertThat(Label.EMAIL.in("de")).isEqualTo("Email");
  }
}
