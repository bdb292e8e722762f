package dev.cellrig.rig.replay;

import dev.cellrig.fixtures.device.Device;
import dev.cellrig.fixtures.model.Model;
import dev.cellrig.fixtures.model.Spread;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.reports.study.Survey;
import dev.cellrig.rig.plan.RestVoltage;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/**
 * The state in which a log finds its device. Only the first row is read, and under load not even
 * its voltage: a state of charge chosen to suit the log would hide a worn device.
 *
 * @param account what was assumed and why, as sentences
 */
public record LogStart(double soc, double celsius, String account) {
  private static final double DEFAULT_CELSIUS = 25;
  // Up to C/25, as a vehicle draws at a standstill, the ohmic drop is a few mV and can be taken
  // out.
  private static final double NEAR_REST_SECONDS = 25 * 3600;
  // How far past the end of its curve a device may rest, as a share of its full voltage.
  private static final double OVERHANG = 0.025;

  /**
   * The state of charge that a log's first row tells, if it is at rest and the curve is steep
   * enough.
   */
  public static Optional<Double> restedSoc(Device device, Survey survey) {
    return rest(device, survey, celsius(survey, Optional.empty()))
        .filter(rest -> !rest.isVague())
        .map(RestVoltage::soc);
  }

  static LogStart of(Replay.Order order, Device device, Survey survey, Consumer<String> warnings) {
    double celsius = celsius(survey, order.celsius());
    Optional<RestVoltage> rest = rest(device, survey, celsius);
    double amps = survey.first(Signal.CURRENT);
    Position at = Position.of(order.log().toString());
    if (Double.isNaN(amps + survey.first(Signal.VOLTAGE))) {
      throw new BadInputException(
          at, "no row has both a voltage and a current; name their columns with --column");
    }
    double soc;
    String why;
    if (order.soc().isPresent()) {
      soc = order.soc().get();
      why = "as given";
      rest.filter(r -> r.isFarFrom(soc))
          .ifPresent(r -> warnings.accept(r.told() + ", far from --soc"));
    } else if (Files.isDirectory(order.log())) {
      soc = new RunFolder(order.log()).manifest().startSoc();
      why = "as the run did";
    } else if (rest.isPresent()) {
      if (rest.get().isVague()) {
        throw new BadInputException(
            at, rest.get().told() + ", which is too vague; give the state of charge with --soc");
      }
      soc = rest.get().soc();
      double volts = survey.first(Signal.VOLTAGE);
      why = "by the first rest voltage, " + Display.of(volts, Dimension.VOLTAGE);
      double modelVolts = device.model().restVolts(soc, celsius);
      if (Math.abs(volts - modelVolts) > OVERHANG * device.ratings().maxVolts()) {
        warnings.accept(
            "the first voltage is far beyond the model's curve, which ends at %s; is this the right device?"
                .formatted(Display.of(modelVolts, Dimension.VOLTAGE)));
      }
    } else if (amps < 0) {
      soc = 1;
      why =
          "because the log begins in a discharge, whose voltage cannot tell; give --soc if the device was not full";
    } else {
      throw new BadInputException(
          at,
          "the log begins in a charge, so nothing tells its state of charge; give it with --soc");
    }
    String account =
        "The model starts at %s SOC, %s.".formatted(Display.of(soc, Dimension.FRACTION, 3), why);
    if (Double.isNaN(survey.firstCelsius())) {
      account +=
          " The log has no temperature of the device, so the model uses its own, from %s."
              .formatted(Display.of(celsius, Dimension.TEMPERATURE));
    } else if (order.celsius().isPresent()) {
      warnings.accept("the log has its own temperature, so --temperature is not used");
    }
    return new LogStart(soc, celsius, account);
  }

  private static double celsius(Survey survey, Optional<Double> given) {
    return DoubleStream.of(
            survey.firstCelsius(), given.orElse(Double.NaN), survey.first(Signal.AMBIENT))
        .filter(Double::isFinite)
        .findFirst()
        .orElse(DEFAULT_CELSIUS);
  }

  private static Optional<RestVoltage> rest(Device device, Survey survey, double celsius) {
    double volts = survey.first(Signal.VOLTAGE);
    double amps = survey.first(Signal.CURRENT);
    if (Double.isNaN(amps)
        || Math.abs(amps) * NEAR_REST_SECONDS > device.ratings().capacityCoulombs()) {
      return Optional.empty();
    }
    Model.State state =
        device.model().start(new RestVoltage(device, volts, celsius, 0).soc(), Spread.NONE);
    double dropVolts = state.voltsAfter(amps, 0, celsius) - state.voltsAfter(0, 0, celsius);
    return Optional.of(new RestVoltage(device, volts - dropVolts, celsius, 0));
  }
}
