package dev.cellrig.reports.html;

import static dev.cellrig.scenarios.units.Dimension.CHARGE;
import static dev.cellrig.scenarios.units.Dimension.CURRENT;
import static dev.cellrig.scenarios.units.Dimension.ENERGY;
import static dev.cellrig.scenarios.units.Dimension.FRACTION;
import static dev.cellrig.scenarios.units.Dimension.TEMPERATURE;
import static dev.cellrig.scenarios.units.Dimension.VOLTAGE;

import dev.cellrig.reports.verdict.DeviceTotals;
import dev.cellrig.reports.verdict.Names;
import dev.cellrig.reports.verdict.Outlier;
import dev.cellrig.reports.verdict.Totals;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Route;
import dev.cellrig.scenarios.units.Dimension;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of a circuit's devices. A cell is a figure, perhaps with a lesser one under it. */
record ModuleTables(Page page) {
  record Cell(String main, String under) {}

  /** The first cell names the devices that it is about. */
  record Row(Cell name, List<Cell> cells) {}

  record Grid(String id, String title, List<Cell> heads, Excerpt<Row> rows) {}

  List<Grid> grids() {
    List<DeviceTotals> devices = page.result().devices();
    Map<List<Object>, List<Roster.Member>> kinds =
        page.manifest().roster().members().stream()
            .collect(
                Collectors.groupingBy(
                    member -> List.of(member.name(), member.ratings(), isAbused(member)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return Stream.of(
            grid(
                "module-totals",
                "What each went through",
                Stream.of(
                    new Cell("SOC", "start → end"),
                    new Cell("Voltage", "least to greatest"),
                    new Cell("Current", "least to greatest"),
                    new Cell("Temperature", "greatest"),
                    new Cell("Charge", "out, in"),
                    new Cell("Energy", "out, in"),
                    new Cell("Model error", "RMS, worst")),
                devices.stream().map(ModuleTables::totals)),
            grid(
                "module-modes",
                "Time in each mode",
                Arrays.stream(Route.values())
                    .map(
                        mode ->
                            plain(
                                mode.label().substring(0, 1).toUpperCase(Locale.ROOT)
                                    + mode.label().substring(1))),
                devices.stream()
                    .filter(device -> !device.modeSeconds().isEmpty())
                    .map(ModuleTables::modes)),
            grid(
                "module-ratings",
                "Ratings, with the limits at which the rig trips",
                Stream.of(
                        "Capacity", "Voltage", "Charge current", "Discharge current", "Temperature")
                    .map(ModuleTables::plain),
                kinds.values().stream().map(this::ratings)))
        .filter(grid -> !grid.rows.items().isEmpty())
        .toList();
  }

  /** None for a circuit whose devices can be taken in at a glance. */
  List<Outlier> outliers() {
    List<DeviceTotals> devices = page.result().devices();
    return devices.size() > DeviceTotals.FEW ? Outlier.among(devices) : List.of();
  }

  private Grid grid(String id, String title, Stream<Cell> heads, Stream<Row> rows) {
    return new Grid(id, title, heads.toList(), Excerpt.of(rows.toList(), page.allowance().items()));
  }

  private static Row totals(DeviceTotals device) {
    Totals totals = device.totals();
    return new Row(
        plain(device.member().id()),
        List.of(
            plain(
                Figures.of(device.member().startSoc(), FRACTION, 3)
                    + " → "
                    + Figures.of(device.endSoc(), FRACTION, 3)),
            plain(Figures.range(totals.volts().min(), totals.volts().max(), VOLTAGE)),
            plain(Figures.range(totals.amps().min(), totals.amps().max(), CURRENT)),
            plain(Figures.of(totals.celsius().max(), TEMPERATURE, 3)),
            pair(totals.dischargedCoulombs(), totals.chargedCoulombs(), CHARGE),
            pair(totals.dischargedJoules(), totals.chargedJoules(), ENERGY),
            pair(device.rmsErrorVolts(), device.worstErrorVolts(), VOLTAGE)));
  }

  private static Row modes(DeviceTotals device) {
    double all = device.modeSeconds().values().stream().mapToDouble(Double::doubleValue).sum();
    return new Row(
        plain(device.member().id()),
        device.modeSeconds().values().stream()
            .map(
                seconds ->
                    plain(
                        seconds == 0
                            ? Figures.NONE
                            : Figures.response(seconds)
                                + " ("
                                + Figures.of(seconds / all, FRACTION, 2)
                                + ")"))
            .toList());
  }

  private Row ratings(List<Roster.Member> alike) {
    Roster.Member first = alike.get(0);
    Ratings ratings = first.ratings();
    Limits limits = ratings.limits();
    String limit = isAbused(first) ? "abuse limit " : "limit ";
    return new Row(
        new Cell(Names.some(alike.stream().map(Roster.Member::id).toList()), first.name()),
        List.of(
            new Cell(Figures.of(ratings.capacityCoulombs(), CHARGE), first.chemistry()),
            new Cell(
                Figures.range(ratings.minVolts(), ratings.maxVolts(), VOLTAGE),
                limit + Figures.range(limits.minVolts(), limits.maxVolts(), VOLTAGE)),
            new Cell(
                Figures.of(ratings.chargeAmps(), CURRENT),
                limit + Figures.of(limits.chargeAmps(), CURRENT)),
            new Cell(
                Figures.of(ratings.dischargeAmps(), CURRENT),
                limit + Figures.of(limits.dischargeAmps(), CURRENT)),
            new Cell(
                Figures.NONE,
                limit + Figures.range(limits.minCelsius(), limits.maxCelsius(), TEMPERATURE))));
  }

  private boolean isAbused(Roster.Member member) {
    return page.manifest().abused().contains(member.id());
  }

  private static Cell pair(double first, double second, Dimension dimension) {
    return plain(Figures.of(first, dimension, 3) + ", " + Figures.of(second, dimension, 3));
  }

  private static Cell plain(String text) {
    return new Cell(text, "");
  }
}
