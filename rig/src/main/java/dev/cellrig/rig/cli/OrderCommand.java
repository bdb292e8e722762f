package dev.cellrig.rig.cli;

import dev.cellrig.reports.history.RunCard;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.rig.control.Mailbox;
import dev.cellrig.rig.control.Order;
import dev.cellrig.rig.control.Presence;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.yaml.Fields;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The commands that steer a run from a second terminal. Each returns once the run has obeyed. */
abstract class OrderCommand implements Callable<Integer> {
  private static final long PATIENCE_SECONDS = 60;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIR", description = "The run's folder.")
  Path folder = Path.of("");

  /** Gives an order, and waits until the run shows it or has ended. */
  final int give(Order.Kind kind, Predicate<Presence> obeyed, String done) throws IOException {
    Mailbox mailbox = new Mailbox(folder);
    Path posted = mailbox.post(new Order(kind, presence().prompt(), "terminal"));
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    for (Optional<Presence> now = mailbox.presence(); now.isPresent(); now = mailbox.presence()) {
      if (!Files.exists(posted) && obeyed.test(now.get())) {
        spec.commandLine().getOut().println(done);
        return 0;
      }
      if (System.nanoTime() - deadline > 0) {
        Summary.warnNotOff(
            spec.commandLine().getErr(), "the run has not obeyed in " + PATIENCE_SECONDS + " s");
        return RunResult.NOT_CONFIRMED_OFF;
      }
      LockSupport.parkNanos(20_000_000);
    }
    return ended();
  }

  private int ended() {
    Optional<RunCard> card = new Problems().attempt(() -> RunCard.read(folder));
    if (card.isEmpty() || card.get().exitCode() == RunResult.NOT_CONFIRMED_OFF) {
      Summary.warnNotOff(
          spec.commandLine().getErr(),
          card.map(one -> one.run().message()).orElse("the run ended without a result"));
      return RunResult.NOT_CONFIRMED_OFF;
    }
    spec.commandLine()
        .getOut()
        .println(
            "The run has ended, and the bench is off: "
                + Spelling.oneLine(card.get().run().message()));
    return 0;
  }

  final Presence presence() {
    return new Mailbox(folder)
        .presence()
        .orElseThrow(
            () ->
                new BadInputException(
                    Position.of(folder.toString()),
                    "no run is in progress in this folder; \"cellrig safe\" switches a bench off"));
  }

  @Command(
      name = "stop",
      description = "Stops a run in progress, and waits until the bench is confirmed off.")
  static final class Stop extends OrderCommand {
    @Override
    public Integer call() throws IOException {
      presence();
      return give(Order.Kind.STOP, now -> false, "");
    }
  }

  @Command(
      name = "pause",
      description =
          "Pauses a run in progress: its outputs go off, and its limits are still watched.")
  static final class Pause extends OrderCommand {
    @Override
    public Integer call() throws IOException {
      if (presence().prompt() > 0) {
        throw new BadInputException(
            Position.of(folder.toString()),
            "this run is already off, and waits for \"cellrig answer\"");
      }
      return give(Order.Kind.PAUSE, now -> now.paused() || now.prompt() > 0, "The run is paused.");
    }
  }

  @Command(name = "continue", description = "Continues a paused run.")
  static final class Continue extends OrderCommand {
    @Override
    public Integer call() throws IOException {
      presence();
      return give(Order.Kind.CONTINUE, now -> !now.paused(), "The run goes on.");
    }
  }

  @Command(name = "answer", description = "Answers the prompt that a run is waiting at.")
  static final class Answer extends OrderCommand {
    @Parameters(index = "1", paramLabel = "yes|no", description = "No stops the run.")
    private String answer = "";

    @Override
    public Integer call() throws IOException {
      boolean yes =
          Fields.choice(Text.of(answer, Position.of("answer")), List.of("yes", "no")).equals("yes");
      Presence before = presence();
      if (before.prompt() == 0) {
        throw new BadInputException(
            Position.of(folder.toString()), "this run is not waiting at a prompt");
      }
      return give(
          yes ? Order.Kind.YES : Order.Kind.NO,
          now -> yes && now.prompt() != before.prompt(),
          "Answered yes to " + Spelling.quote(before.question()));
    }
  }
}
