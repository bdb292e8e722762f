package dev.cellrig.rig.run;

import dev.cellrig.fixtures.device.Device;
import dev.cellrig.fixtures.virtual.VirtualBench;
import dev.cellrig.reports.record.Ending;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.reports.record.RecordWriter;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.results.Results;
import dev.cellrig.reports.verdict.Judge;
import dev.cellrig.reports.verdict.RunResult;
import dev.cellrig.rig.engine.Engine;
import dev.cellrig.rig.engine.Pace;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.scenarios.scenario.Scenario;
import dev.cellrig.scenarios.steps.Micros;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;

/** One run of a plan on the virtual bench. */
public final class VirtualRun {
  private static final long GUARD_MICROS = Micros.PER_SECOND;
  private static final long SETTLE_MICROS = 20_000;

  private final Plan plan;
  private final long seed;
  private final boolean exact;
  private final Operator operator;
  private final CompletableFuture<String> abort = new CompletableFuture<>();

  /**
   * With {@code exact} the bench has no spread, noise, quantisation or lag, and the seed no effect.
   */
  public VirtualRun(Plan plan, long seed, boolean exact, Operator operator) {
    this.plan = plan;
    this.seed = seed;
    this.exact = exact;
    this.operator = operator;
  }

  /** Runs it, and leaves the record and the results in a folder. */
  public RunResult recordIn(RunFolder folder) throws IOException {
    Manifest manifest = manifest();
    Results results = new Results(folder, manifest);
    RecordWriter writer = folder.begin(manifest, plan.inputs());
    Ending ending = drive(writer, results);
    try {
      writer.close();
    } catch (IOException e) {
      // A run that has already failed for this reason can still say so in its results.
      if (ending.reason() != Ending.Reason.ERROR) {
        throw e;
      }
    }
    return results.write();
  }

  /** Runs and judges it in the same way, but leaves nothing behind. */
  public RunResult rehearse() throws IOException {
    Judge judge = new Judge(manifest(), (analysis, row) -> {});
    try (RecordWriter nowhere =
        new RecordWriter(OutputStream.nullOutputStream(), OutputStream.nullOutputStream())) {
      drive(nowhere, judge);
    }
    return judge.finish();
  }

  /** Stops the run from any thread, even if it has not begun. */
  public void abort(String message) {
    abort.complete(message);
  }

  private Ending drive(RecordSink store, RecordSink judge) {
    VirtualBench bench =
        new VirtualBench(
            plan.actual().orElse(plan.device()),
            plan.device().ratings().limits(),
            plan.startSoc(),
            plan.startCelsius(),
            seed,
            exact);
    Recorder recorder = new Recorder(store, judge);
    Engine engine = new Engine(plan, new Pace(GUARD_MICROS, exact ? 0 : SETTLE_MICROS), recorder);
    TickLoop loop =
        new TickLoop(EventLoop.context(), Clock.VIRTUAL, engine, bench, bench, recorder, operator);
    var unused = abort.thenAccept(loop::abort);
    return loop.start().join();
  }

  private Manifest manifest() {
    Scenario scenario = plan.scenario();
    Device device = plan.device();
    return new Manifest(
        Version.number(),
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        Manifest.Mode.VIRTUAL,
        scenario.name(),
        scenario.description(),
        scenario.params(),
        new Manifest.Tested(device.id(), device.name(), device.chemistry(), device.ratings()),
        plan.actual().map(Device::name).orElse(null),
        seed,
        exact,
        plan.startSoc(),
        scenario.tags(),
        scenario.checks(),
        scenario.analyses(),
        plan.inputs().entrySet().stream()
            .map(file -> new Manifest.InputFile(file.getKey(), sha256(file.getValue())))
            .toList(),
        plan.notes().stream().map(note -> note.at().brief() + ": " + note.message()).toList());
  }

  private static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
