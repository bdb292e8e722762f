package dev.cellrig.rig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void checkRehearsesOnTheModelAndWritesNothing() {
    Ran check = check("- Discharge at 2 A for 90 s\n- ask: Go on");

    assertThat(check.exit()).isZero();
    assertThat(check.out())
        .contains("50 mAh out", "3.35 V to 3.5 V", "-2 A to 0 A", "PASS in rehearsal");
    assertThat(Path.of(lab.path("")).toFile().list())
        .containsExactlyInAnyOrder("cell.yaml", "test.yaml");
  }

  @Test
  void checkNamesALimitThatTheRunWouldHit() {
    Ran check = check("- Charge at 2 A for 1 h");

    assertThat(check.exit()).isEqualTo(1);
    assertThat(check.out()).contains("above the limit of 4.1 V");
  }

  @Test
  void checkRefusesWhatRunWould() {
    assertThat(check("- Charge at 9 A for 1 s").exit()).isEqualTo(2);
  }

  @Test
  void listShowsTheWholeLibraryOrOneShelf() {
    assertThat(lab.command("list").out()).contains("hppc", "nmc-cell", "full-charge", "dst-cycle");
    assertThat(lab.command("list", "devices").out()).contains("lfp-cell").doesNotContain("hppc");
    assertThat(lab.command("list", "device-s").exit()).isEqualTo(2);
  }

  @Test
  void newCopiesOutFilesThatRun() {
    assertThat(lab.command("new", "dst", lab.path("")).exit()).isZero();
    assertThat(lab.command("new", "lto-cell", "--out", lab.path("a/mine.yaml")).exit()).isZero();

    Ran check = lab.command("check", lab.path("dst.yaml"), "--device", lab.path("a/mine.yaml"));

    assertThat(check.exit()).isZero();
    assertThat(check.out()).contains("Dynamic Stress Test", "LTO");
  }

  @Test
  void newTakesANameThatEndsInASlashForAFolder() {
    assertThat(lab.command("new", "dst", lab.path("tests") + "/").exit()).isZero();
    assertThat(Path.of(lab.path("tests/dst.yaml"))).isRegularFile();
  }

  @Test
  void newNeverOverwrites() {
    String mine = lab.file("mine.yaml", "mine");

    assertThat(lab.command("new", "hppc", mine).exit()).isEqualTo(2);
    assertThat(Path.of(mine)).hasContent("mine");
  }

  @Test
  void newSuggestsTheNearestName() {
    Ran run = lab.command("new", "hpcc", lab.path("mine.yaml"));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("did you mean \"hppc\"");
  }

  @ParameterizedTest
  @CsvSource({
    "--help,        Exit codes",
    "help run,      --actual",
    "run --help,    --seed",
    "check --help,  rehearses",
    "list --help,   SHELF",
    "new --help,    overwritten",
    "report --help, DIR",
    "--version,     cellrig 0."
  })
  void helpIsExitZeroOnStandardOutput(String args, String text) {
    Ran help = lab.command(args.split(" ", -1));

    assertThat(help.exit()).isZero();
    assertThat(help.out()).contains(text);
    assertThat(help.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "rnu", "run", "report", "help rnu", "--"})
  void aCommandThatIsMissingUnknownOrIncompleteIsExitTwo(String args) {
    Ran run = lab.command(args.isEmpty() ? new String[0] : args.split(" ", -1));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--help");
  }

  private Ran check(String steps) {
    String scenario = lab.file("test.yaml", Lab.scenario("1 Hz", steps));
    return lab.command("check", scenario, "--device", lab.path("cell.yaml"), "--soc", "50%");
  }
}
