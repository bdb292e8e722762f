package dev.cellrig.rig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TerminalTest {
  @Test
  void theProgressLineCannotWrap() {
    assertThat(Terminal.frame("1 s", "xterm")).startsWith("\033[?7l\r1 s").endsWith("\r\033[?7h");
  }

  @Test
  void aDumbTerminalGetsNoEscapes() {
    assertThat(Terminal.frame("1 s", "dumb")).doesNotContain("\033");
  }
}
