package dev.cellrig.rig;

import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.rig.cli.Main;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.plan.Planner;
import dev.cellrig.rig.plan.Request;
import dev.cellrig.rig.run.VirtualRun;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The tests' way into the program: a folder with a device in it, and the command line. Unless told
 * otherwise a run is exact, and starts with the {@link LinearCell} half full, at 3.5 V.
 */
public final class Lab {
  private final Path folder;
  private int runs;

  public Lab(Path folder) {
    this.folder = folder;
    device(LinearCell.YAML);
  }

  /** A scenario of these steps in YAML, with one check that any reading passes. */
  public static String scenario(String sample, String steps) {
    return "sample: %s\nchecks: [min(voltage) > 0 V]\nsteps:\n%s"
        .formatted(sample, steps.indent(2));
  }

  /** Replaces the device under test. */
  public void device(String yaml) {
    file("cell.yaml", yaml);
  }

  public String path(String name) {
    return folder.resolve(name).toString();
  }

  /** Writes a file, and gives its path. */
  public String file(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs steps that are recorded at 10 Hz. */
  public Ran steps(String steps, String... options) {
    return run(scenario("10 Hz", steps), options);
  }

  public Ran run(String scenario, String... options) {
    return noisy(scenario, join(options, "--exact"));
  }

  /** Runs with the virtual bench's spread and noise. */
  public Ran noisy(String scenario, String... options) {
    return record(
        join(options, file("test.yaml", scenario), "--device", path("cell.yaml"), "--soc", "50%"));
  }

  /** The command {@code run} with just these arguments, into a new folder. */
  public Ran record(String... args) {
    Path out = folder.resolve("run-" + ++runs);
    return execute(out, join(args, "run", "--out", out.toString()));
  }

  /** Any command. What it leaves is looked for in the folder {@code out}. */
  public Ran command(String... args) {
    return execute(folder.resolve("out"), args);
  }

  /** Judges a run's folder again. */
  public Ran report(Ran run) {
    return execute(run.folder(), "report", run.folder().toString());
  }

  public Plan plan(String scenario) {
    return Planner.plan(
        new Request(
            file("test.yaml", scenario),
            Optional.of(path("cell.yaml")),
            List.of(),
            Optional.of("50%"),
            Optional.empty()));
  }

  /** Records a run that the command line cannot set up, in the folder {@code out}. */
  public Ran record(VirtualRun run) throws IOException {
    Path out = folder.resolve("out");
    return new Ran(run.recordIn(RunFolder.claim(out).orElseThrow()).exitCode(), "", "", out);
  }

  private static Ran execute(Path folder, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Main.execute(args, new PrintWriter(out), new PrintWriter(err));
    return new Ran(exit, out.toString(), err.toString(), folder);
  }

  private static String[] join(String[] last, String... first) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(last)).toArray(String[]::new);
  }
}
