package dev.cellrig.rig.cli;

import dev.cellrig.fixtures.fit.Fit;
import dev.cellrig.fixtures.fit.Fitter;
import dev.cellrig.reports.html.FitPage;
import dev.cellrig.rig.fit.FitFiles;
import dev.cellrig.rig.fit.FitLog;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.scenario.Scenario;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Quantity;
import dev.cellrig.scenarios.yaml.Node;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "fit",
    description = {
      "Fits a device's model to logs, and writes a device file with a report beside it.",
      "Pulses and rests over the whole range of charge, as in an HPPC test, fit best. Logs at several temperatures give a model that depends on temperature."
    },
    footerHeading = "%nExample:%n",
    footer = "  cellrig fit hppc-25C.csv hppc-10C.csv --capacity 2.9Ah --out my-cell.yaml")
final class FitCommand implements Callable<Integer> {
  private static final int MOST_LOGS = 40;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A cycler's export, a plain table, or a run's folder.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--capacity",
      required = true,
      paramLabel = "Q",
      description = "The charge from full to empty, as in 2.9Ah.")
  private String capacity = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The device file to write. The report takes its name, with the ending .html.")
  private Path out = Path.of("");

  @Option(
      names = "--soc",
      paramLabel = "SOC",
      description =
          "Where the logs start, as in 80%%: once for all, or once for each. Default: full, unless a log shows otherwise.")
  private List<String> socs = new ArrayList<>();

  @Option(
      names = "--temperature",
      paramLabel = "T",
      description =
          "Of logs that have none, as in 10degC: once for all, or once for each log. Default: 25 °C.")
  private List<String> temperatures = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The device's name. Default: that of the file.")
  private @Nullable String name;

  @Option(
      names = "--force",
      description = "Replaces a device file that is there, with any limits that were set in it.")
  private boolean force;

  @Mixin private LogFlags flags;

  @Override
  public Integer call() throws IOException {
    Text capacityText = Text.of(capacity, Position.of("--capacity"));
    double coulombs = new Node.Scalar(capacityText).positive(Dimension.CHARGE);
    if (files.size() > MOST_LOGS) {
      throw new BadInputException(
          Position.of("fit"), "this passes the limit of " + MOST_LOGS + " logs");
    }
    FitFiles output = new FitFiles(out, files, force);
    List<Optional<Double>> givenSocs = forEachLog(socs, "--soc", Scenario.Start::soc);
    List<Optional<Double>> celsius =
        forEachLog(
            temperatures, "--temperature", text -> Quantity.parse(text, Dimension.TEMPERATURE));
    PrintWriter err = spec.commandLine().getErr();
    List<FitLog> logs = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      FitLog log =
          FitLog.read(files.get(i), flags.options(), coulombs, celsius.get(i).orElse(25.0));
      LogFlags.print(log.path(), log.facts(), err);
      log.notes().forEach(note -> err.println(Spelling.oneLine(log.path() + ": note: " + note)));
      logs.add(log);
    }
    Fit fit =
        Fitter.fit(
            name == null || name.isBlank() ? Source.file(out).stem() : name,
            logs.stream().map(FitLog::recording).toList(),
            IntStream.range(0, logs.size())
                .mapToObj(i -> logs.get(i).start(givenSocs.get(i)))
                .toList(),
            coulombs);
    fit.notes().forEach(note -> err.println("note: " + note));
    print(output.write(fit, logs), output);
    return 0;
  }

  private List<Optional<Double>> forEachLog(
      List<String> values, String flag, Function<Text, Double> reader) {
    if (values.size() > 1 && values.size() != files.size()) {
      throw new BadInputException(
          Position.of(flag),
          "this is given %s times for %s logs; give it once, or once for each"
              .formatted(values.size(), files.size()));
    }
    return IntStream.range(0, files.size())
        .mapToObj(
            i ->
                values.stream()
                    .skip(values.size() > 1 ? i : 0)
                    .findFirst()
                    .map(value -> reader.apply(Text.of(value, Position.of(flag)))))
        .toList();
  }

  private void print(FitPage page, FitFiles output) {
    Summary summary = new Summary(spec.commandLine().getOut());
    for (FitPage.Log log : page.logs()) {
      summary.line("Log", log.name());
      summary.line("  Start", log.start());
      summary.line("  Error", log.error());
    }
    summary.line("Supported", page.supported());
    summary.line("Device", out.toString());
    summary.line("Report", output.report().toString());
  }
}
