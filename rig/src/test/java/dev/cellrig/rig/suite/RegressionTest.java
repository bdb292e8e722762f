package dev.cellrig.rig.suite;

import static dev.cellrig.rig.suite.Nights.listed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.fixtures.model.Spread;
import dev.cellrig.rig.LinearCell;
import dev.cellrig.rig.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegressionTest {
  private final Nights nights;

  RegressionTest(@TempDir Path folder) {
    nights = new Nights(folder);
  }

  /**
   * Each seed is another specimen, so the cell's own resistance is set to undo all of that spread
   * but the wanted factor.
   */
  private Ran night(double factor, long seed) {
    double spread = Spread.draw(new SplittableRandom(seed)).resistance();
    nights.lab.device(LinearCell.withResistance(50 * factor / spread + " mΩ"));
    return nights.next("--seed", Long.toString(seed));
  }

  @Test
  void aResistanceThatGrowsOnePercentANightIsFlaggedWellBeforeItFails() {
    night(1, 1);
    assertThat(nights.lab.command("accept", nights.folder(1)).out()).contains("Accepted");
    int flagged = 0;
    int failed = 0;
    for (int n = 2; failed == 0 && n <= 14; n++) {
      Ran night = night(Math.pow(1.01, n - 1), n);
      flagged =
          flagged == 0
                  && listed(night, "changes", "kind", "message").stream()
                      .anyMatch(change -> change.startsWith("drifting Ohmic resistance"))
              ? n
              : flagged;
      failed = night.exit() == 1 ? n : 0;
      if (failed > 0) {
        assertThat(listed(night, "runs", "cause", "message").get(0))
            .startsWith("device")
            .contains("resistance", "against a baseline");
        assertThat(night.text("junit.xml")).contains("Figures against the history", "<failure");
      }
    }
    // 1.01^10 is the first power above 1.1.
    assertThat(failed).isEqualTo(11);
    assertThat(flagged).isBetween(4, 7);
    nights.lab.command("accept", nights.folder(11));
    assertThat(listed(night(Math.pow(1.01, 10), 12), "changes", "kind")).isEmpty();
  }

  @Test
  void aRerunTakesARunThatFailedOnlyAgainstItsBaseline() {
    nights.lab.device(LinearCell.YAML);
    nights.next();
    nights.lab.command("accept", nights.folder(1));
    nights.lab.device(LinearCell.withResistance("60 mΩ"));
    assertThat(nights.next().exit()).isEqualTo(1);
    nights.lab.device(LinearCell.YAML);
    Ran rerun = nights.again("--rerun");
    assertThat(listed(rerun, "runs", "verdict", "folder"))
        .containsExactly("PASS runs/pulses_cell+2");
    assertThat(listed(rerun, "changes", "kind")).containsExactly("passed_on_rerun");
  }

  @Test
  void aSteadyCellThatScattersByThreePercentRaisesNoAlarm() {
    for (int n = 1; n <= 25; n++) {
      Ran night = nights.next("--seed", Integer.toString(n));
      assertThat(listed(night, "changes", "message")).isEmpty();
      assertThat(night.exit()).isZero();
      if (n == 1) {
        nights.lab.command("accept", nights.folder(1));
      }
    }
  }

  @Test
  void theIndexOpensOnWhatBrokeAndThenOnWhatWasMended() {
    nights.next();
    nights.lab.device(LinearCell.withResistance("300 mΩ"));
    String index = nights.next().text("index.html");
    assertThat(index.substring(index.indexOf("<main>"), index.indexOf("id=\"runs\"")))
        .contains("What changed since last night", "Device now fails", "(it was PASS)");
    assertThat(nights.lab.command("accept", nights.folder(2)).err()).contains("nothing to accept");
    assertThat(listed(nights.next(), "changes", "kind")).isEmpty();
    nights.lab.device(LinearCell.YAML);
    assertThat(listed(nights.next(), "changes", "kind")).containsExactly("mended");
  }

  @Test
  void aLostHistoryIsRebuiltFromTheFoldersWithItsBaseline() throws IOException {
    nights.suite(
        "tolerances: { resistance: 2 % }\nruns: [{ scenario: pulses.yaml, devices: cell.yaml }]");
    night(1, 1);
    nights.lab.command("accept", nights.folder(1));
    night(1.01, 2);
    String before =
        nights
            .lab
            .command("history", nights.lab.path("nights"), "--out", nights.lab.path("out/a.html"))
            .text("a.html");
    Files.writeString(
        Path.of(nights.lab.path("nights/history.db")),
        "damaged, and long enough to be read as a header".repeat(9));
    Ran refused = nights.next();
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("make it anew from the run folders");
    Files.delete(Path.of(nights.lab.path("nights/history.db")));
    assertThat(
            nights
                .lab
                .command(
                    "history", nights.lab.path("nights"), "--out", nights.lab.path("out/b.html"))
                .text("b.html"))
        .isEqualTo(before)
        .contains("2 runs");
    assertThat(night(1.03, 3).exit()).isEqualTo(1);
  }

  @Test
  void compareShowsBothRunsAndWhatDiffers() {
    Path first = night(1, 1).folder().resolve("runs/pulses_cell");
    Path second = night(1.2, 2).folder().resolve("runs/pulses_cell");
    Ran compared =
        nights.lab.command(
            "compare",
            first.toString(),
            second.toString(),
            "--out",
            nights.lab.path("out/both.html"));
    // The meters' noise is 0.4 % of each pulse's drop.
    assertThat(compared.out())
        .containsPattern("Ohmic resistance .* \\+(19|20)\\.\\d %")
        .containsPattern("Seed +1 +2");
    assertThat(compared.text("both.html")).contains("\"label\":\"A\"", "\"label\":\"B\"");
    assertThat(
            nights
                .lab
                .command(
                    "compare",
                    first.toString(),
                    second.toString(),
                    "--out",
                    nights.lab.path("cell.yaml"))
                .exit())
        .isEqualTo(2);
  }
}
