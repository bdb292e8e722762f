package dev.cellrig.api;

import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.plan.Planner;
import dev.cellrig.rig.plan.Request;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.FileFailure;
import dev.cellrig.scenarios.promise.Promised;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What to run. Each method is the flag of {@code cellrig run} with that name, has its default, and
 * changes and returns this setup, which is for one thread. Names are the library's or paths, and
 * values have their units, as on the command line.
 */
@Promised
public final class Setup {
  private final Rig rig;
  private final String scenario;
  private final Map<String, String> parameters = new LinkedHashMap<>();
  private Optional<String> device = Optional.empty();
  private Optional<String> bench = Optional.empty();
  private Optional<String> actual = Optional.empty();
  private Optional<String> soc = Optional.empty();
  private Optional<Long> seed = Optional.empty();
  private Optional<Path> out = Optional.empty();
  private boolean virtual;
  private boolean allowsAbuse;

  Setup(Rig rig, String scenario) {
    this.rig = rig;
    this.scenario = scenario;
  }

  /** The device under test, on the virtual bench. */
  public Setup device(String name) {
    device = Optional.of(name);
    return this;
  }

  public Setup device(Path file) {
    return device(named(file));
  }

  /** A bench in place of a device. <b>Its instruments are used</b>, unless {@link #virtual}. */
  public Setup bench(String name) {
    bench = Optional.of(name);
    return this;
  }

  public Setup bench(Path file) {
    return bench(named(file));
  }

  /** Runs the bench virtually, within its instruments' ranges. */
  public Setup virtual() {
    virtual = true;
    return this;
  }

  /** The device that the virtual bench holds, while the model and the limits stay as they are. */
  public Setup actual(String name) {
    actual = Optional.of(name);
    return this;
  }

  public Setup actual(Path file) {
    return actual(named(file));
  }

  /** Sets a parameter, as in {@code set("pulse", "2C")}. The last value for a name counts. */
  public Setup set(String name, String value) {
    parameters.put(name, value);
    return this;
  }

  /** The state of charge at the start, as in {@code "80 %"}. */
  public Setup soc(String percentage) {
    soc = Optional.of(percentage);
    return this;
  }

  /** Chooses the virtual bench's spread and noise. */
  public Setup seed(long number) {
    seed = Optional.of(number);
    return this;
  }

  /** The run's folder, which must be new or empty. */
  public Setup out(Path folder) {
    out = Optional.of(folder);
    return this;
  }

  /** On instruments, lets a scenario's abuse limits replace the device's. This can start a fire. */
  public Setup allowAbuse() {
    allowsAbuse = true;
    return this;
  }

  /**
   * Runs it, and returns when the bench has been switched off and the report written. If the thread
   * is interrupted, the run stops in the same order, is {@link Verdict#ABORTED}, and leaves the
   * thread interrupted.
   *
   * @throws InvalidInputException for bad input, before anything is switched on
   * @throws RigException if the rig failed and left no result
   */
  public Result run() {
    if (device.isPresent() && bench.isPresent()) {
      throw new InvalidInputException("the bench file names the device; give only one of the two");
    }
    Plan plan = plan();
    if (plan.request().live() && (actual.isPresent() || seed.isPresent())) {
      throw new InvalidInputException(
          "a seed and an actual device are for a virtual bench; remove them, or add virtual()");
    }
    return rig.see(() -> Execution.start(plan, seed.orElse(1L), claim(plan.id())));
  }

  /** A path that is absolute cannot be taken for a library name. */
  static String named(Path file) {
    return file.toAbsolutePath().toString();
  }

  private Plan plan() {
    try {
      return Planner.plan(
          new Request(
              scenario,
              device,
              parameters.entrySet().stream().map(p -> p.getKey() + "=" + p.getValue()).toList(),
              soc,
              actual,
              bench,
              bench.isPresent() && !virtual,
              allowsAbuse));
    } catch (BadInputException e) {
      throw new InvalidInputException(String.valueOf(e.getMessage()));
    }
  }

  private RunFolder claim(String id) {
    try {
      return out.isEmpty()
          ? rig.newFolder(id)
          : RunFolder.claim(out.get())
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          out.get()
                              + ": a run never overwrites a folder; name a new or empty one"));
    } catch (IOException e) {
      throw new InvalidInputException("cannot make the run's folder: " + FileFailure.cause(e));
    }
  }
}
