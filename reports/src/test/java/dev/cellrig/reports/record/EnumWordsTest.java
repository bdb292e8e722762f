package dev.cellrig.reports.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class EnumWordsTest {
  @Test
  void aTurkishLocaleLeavesTheDotOnAnI() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      // A copy, since the mapper remembers the words that it has made.
      assertThat(Json.MAPPER.copy().writeValueAsString(Manifest.Mode.LIVE)).isEqualTo("\"live\"");
    } finally {
      Locale.setDefault(before);
    }
  }
}
