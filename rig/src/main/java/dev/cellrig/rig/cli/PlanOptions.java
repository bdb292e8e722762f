package dev.cellrig.rig.cli;

import dev.cellrig.rig.plan.Plan;
import dev.cellrig.rig.plan.Planner;
import dev.cellrig.rig.plan.Request;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Library;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Workspace;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say what to run, shared by {@code run} and {@code check}. */
final class PlanOptions {
  @Parameters(
      paramLabel = "SCENARIO",
      description = "A scenario: a name from \"cellrig list\", or a file.")
  private String scenario = "";

  @Option(
      names = "--device",
      paramLabel = "DEVICE",
      description =
          "The device under test: a library name or a file. Default: the scenario's own, or else"
              + " lg-hg2.")
  private @Nullable String device;

  @Option(
      names = "--bench",
      paramLabel = "BENCH",
      description = "A bench file or a library name, which gives the device and its instruments.")
  private @Nullable String bench;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Sets a parameter of the scenario, as in --set pulse=2C. May be repeated.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--soc",
      paramLabel = "SOC",
      description =
          "The state of charge at the start, as in 80%%. Default: on instruments, what the rest"
              + " voltage tells; otherwise the scenario's own, or else 100%%.")
  private @Nullable String soc;

  @Option(
      names = "--temperature",
      paramLabel = "T",
      description =
          "As in 10degC. A virtual bench starts there; on instruments, the chamber first brings the device there.")
  private @Nullable String temperature;

  // For a run that the console starts, which may read nothing outside the console's folder.
  @Option(names = "--within", hidden = true)
  private @Nullable Path within;

  /** Makes the plan, and prints its notes. */
  Plan plan(Optional<String> actual, boolean virtual, boolean allowAbuse, PrintWriter err) {
    if (bench != null && device != null) {
      throw new BadInputException(
          Position.of("--device"),
          "the bench file names the device; give --device or --bench, and not both");
    }
    Request request =
        new Request(
            scenario,
            Optional.ofNullable(device),
            settings,
            Optional.ofNullable(soc),
            actual,
            Optional.ofNullable(bench),
            bench != null && !virtual,
            allowAbuse,
            Optional.ofNullable(temperature));
    Plan plan =
        within == null
            ? Planner.plan(request)
            : Workspace.of(
                    within,
                    request
                        .bench()
                        .filter(name -> !name.startsWith(Library.PREFIX))
                        .map(Path::of)
                        .stream()
                        .toList())
                .confine(() -> Planner.plan(request));
    plan.notes().forEach(note -> Summary.note(err, note.at(), note.message()));
    return plan;
  }
}
