package dev.cellrig.rig.cli;

import dev.cellrig.reports.analysis.Analysis;
import dev.cellrig.reports.log.LogOptions;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.study.Known;
import dev.cellrig.reports.study.Survey;
import dev.cellrig.rig.plan.NamedDevice;
import dev.cellrig.rig.replay.LogStart;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.units.Dimension;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The flags that tell an analysis about a log's device. Each wins over a device file or a run's
 * folder.
 */
final class SubjectOptions {
  @Option(
      names = "--device",
      paramLabel = "DEVICE",
      description =
          "Gives the capacity and the voltages: a library name or a file. A run's folder has its own.")
  private @Nullable String device;

  @Option(
      names = "--capacity",
      paramLabel = "Q",
      description =
          "The rated capacity, as in 2.9Ah. Default for SOC: the log's deepest discharge.")
  private @Nullable String capacity;

  @Option(
      names = "--soc",
      paramLabel = "SOC",
      description =
          "The state of charge at the start, as in 80%%. Default: with --device, what the first rest voltage tells; otherwise full before the deepest discharge.")
  private @Nullable String soc;

  @Option(
      names = "--cutoff",
      paramLabel = "V",
      description = "The voltage at which a discharge is complete, as in 2.5V.")
  private @Nullable String cutoff;

  @Option(
      names = "--rated",
      paramLabel = "V",
      description = "The rated or maximum voltage, as in 3V.")
  private @Nullable String rated;

  @Option(
      names = "--current",
      paramLabel = "I",
      description = "For supercap: the discharge current of a log that has none, as in 3A.")
  private @Nullable String current;

  /** A log that has been read through, with what is known of its device. */
  record Surveyed(Survey survey, Known known) {}

  Surveyed survey(Analysis analysis, Path log, LogOptions options, PrintWriter err)
      throws IOException {
    if (device != null && capacity != null) {
      throw new BadInputException(
          Position.of("--capacity"),
          "the device has a capacity; give --capacity or --device, and not both");
    }
    if (current != null && !analysis.readsFallFromHold()) {
      throw new BadInputException(
          Position.of("--current"),
          analysis.name()
              + " needs a logged current; if its column is not found, name it with --column current=NAME");
    }
    Optional<NamedDevice> named = Optional.ofNullable(device).map(NamedDevice::read);
    named.ifPresent(n -> n.notes().forEach(note -> Summary.note(err, note.at(), note.message())));
    Optional<Manifest> run =
        Optional.of(log).filter(Files::isDirectory).map(path -> new RunFolder(path).manifest());
    Optional<Ratings> ratings =
        named.map(n -> n.device().ratings()).or(() -> run.map(m -> m.device().ratings()));
    double coulombs =
        first(
            Amounts.positive("--capacity", capacity, Dimension.CHARGE),
            ratings.map(Ratings::capacityCoulombs));
    double minVolts =
        first(
            Amounts.positive("--cutoff", cutoff, Dimension.VOLTAGE),
            ratings.map(Ratings::minVolts));
    double maxVolts =
        first(
            Amounts.positive("--rated", rated, Dimension.VOLTAGE), ratings.map(Ratings::maxVolts));
    double amps = Amounts.positive("--current", current, Dimension.CURRENT).orElse(Double.NaN);
    Optional<Double> givenSoc = Amounts.soc(soc).or(() -> run.map(Manifest::startSoc));
    if (minVolts >= maxVolts) {
      throw new BadInputException(
          Position.of(cutoff == null ? "--rated" : "--cutoff"),
          "the cut-off must lie below the rated voltage");
    }
    if (analysis.readsFallFromHold() && Double.isNaN(maxVolts)) {
      throw new BadInputException(
          Position.of("--rated"),
          analysis.name()
              + " needs the rated voltage; give it, as in --rated 3V, or give --device");
    }
    Survey survey = new Survey(log, options, coulombs);
    double startSoc = first(givenSoc, named.flatMap(n -> LogStart.restedSoc(n.device(), survey)));
    return new Surveyed(survey, new Known(coulombs, minVolts, maxVolts, startSoc, amps));
  }

  private static double first(Optional<Double> given, Optional<Double> otherwise) {
    return given.or(() -> otherwise).orElse(Double.NaN);
  }
}
