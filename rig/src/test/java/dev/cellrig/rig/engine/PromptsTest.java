package dev.cellrig.rig.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.run.Operator;
import dev.cellrig.rig.run.VirtualRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PromptsTest {
  private static final String STEPS =
      "- Discharge at 1 A for 1 s\n- { ask: Is the lid shut%s }\n- Charge at 1 A for 1 s";

  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @ParameterizedTest
  @CsvSource({"true, 0, yes, completed, 3", "false, 1, no, declined, 2"})
  void aScriptedAnswerDecidesWhetherTheRunGoesOn(
      boolean scripted, int exit, String answer, String reason, int steps) {
    Ran run = lab.steps(STEPS.formatted(", scripted_answer: " + scripted));

    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.events("answer", "answer")).containsExactly(answer);
    assertThat(run.events("answer", "scripted")).containsExactly("true");
    assertThat(run.result("/stop/reason")).isEqualTo(reason);
    assertThat(run.reasons()).hasSize(steps);
  }

  @Test
  void aPromptThatNobodyAnswersIsInconclusive() throws IOException {
    Ran run = asking(Operator.ABSENT);

    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.result("/stop/reason")).isEqualTo("unanswered");
  }

  @Test
  void anOperatorIsAskedWithTheOutputOff() throws IOException {
    Ran run = asking(question -> CompletableFuture.completedFuture(Optional.of(true)));

    assertThat(run.exit()).isZero();
    assertThat(run.events("answer", "question")).containsExactly("Is the lid shut");
    assertThat(run.events("answer", "scripted")).containsExactly("false");
    assertThat(run.events("command", "command")).containsExactly("-1 A", "off", "1 A", "off");
  }

  @Test
  void theRecordIsOnDiskBeforeAnOperatorIsAsked() throws IOException {
    Ran soFar = new Ran(0, "", "", Path.of(lab.path("out")));
    List<String> rows = new CopyOnWriteArrayList<>();

    asking(
        question -> {
          rows.addAll(soFar.text(Ran.DATA).lines().skip(1).toList());
          return Operator.ABSENT.ask(question);
        });

    assertThat(rows).hasSize(11);
  }

  @Test
  void aBrokenTerminalIsAnErrorOfTheRig() throws IOException {
    Ran run = asking(question -> CompletableFuture.failedFuture(new IOException("hung up")));

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.result("/verdict")).isEqualTo("ERROR");
  }

  private Ran asking(Operator operator) throws IOException {
    Plan plan = lab.plan(Lab.scenario("10 Hz", STEPS.formatted("")));
    return lab.record(new VirtualRun(plan, 1, true, operator));
  }
}
