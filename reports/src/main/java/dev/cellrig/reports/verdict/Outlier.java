package dev.cellrig.reports.verdict;

import dev.cellrig.scenarios.units.Dimension;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The device of a circuit that went furthest one way.
 *
 * @param title such as "lowest voltage"
 */
public record Outlier(String title, String id, double value, Dimension dimension) {
  /** The telling ones first. A way in which the devices do not differ has none. */
  public static List<Outlier> among(List<DeviceTotals> devices) {
    return Stream.of(
            find(
                devices,
                "largest RMS model error",
                DeviceTotals::rmsErrorVolts,
                1,
                Dimension.VOLTAGE),
            find(
                devices,
                "lowest voltage",
                device -> device.totals().volts().min(),
                -1,
                Dimension.VOLTAGE),
            find(
                devices,
                "highest voltage",
                device -> device.totals().volts().max(),
                1,
                Dimension.VOLTAGE),
            find(
                devices,
                "hottest",
                device -> device.totals().celsius().max(),
                1,
                Dimension.TEMPERATURE),
            find(devices, "lowest SOC at the end", DeviceTotals::endSoc, -1, Dimension.FRACTION))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Outlier> find(
      List<DeviceTotals> devices,
      String title,
      ToDoubleFunction<DeviceTotals> figure,
      int sign,
      Dimension dimension) {
    List<DeviceTotals> known =
        devices.stream().filter(device -> Double.isFinite(figure.applyAsDouble(device))).toList();
    return known.stream()
        .max(Comparator.comparingDouble(device -> sign * figure.applyAsDouble(device)))
        .filter(unused -> known.stream().mapToDouble(figure).distinct().count() > 1)
        .map(
            device ->
                new Outlier(title, device.member().id(), figure.applyAsDouble(device), dimension));
  }
}
