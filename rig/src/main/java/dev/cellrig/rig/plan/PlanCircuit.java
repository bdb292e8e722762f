package dev.cellrig.rig.plan;

import dev.cellrig.drivers.esmc.BoardState;
import dev.cellrig.drivers.esmc.Relays;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.Rating;
import dev.cellrig.fixtures.bench.Bench;
import dev.cellrig.fixtures.bench.Station;
import dev.cellrig.fixtures.bench.Wiring;
import dev.cellrig.fixtures.network.Network;
import dev.cellrig.fixtures.network.Part;
import dev.cellrig.rig.strategy.Strategies;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.steps.Drive;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.steps.Rhythm;
import dev.cellrig.scenarios.steps.Step;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import java.util.List;
import java.util.OptionalLong;

/**
 * Refuses a circuit whose instruments cannot watch each device, feed its charging bus or follow its
 * pulses.
 */
final class PlanCircuit {
  /** No reading is taken during a change of mode, which can last ten times this. */
  private static final long SLOWEST_RELAY_MICROS = 50_000;

  private final Bench bench;
  private final Network network;
  private final Problems problems;

  PlanCircuit(Bench bench, Network network, Problems problems) {
    this.bench = bench;
    this.network = network;
    this.problems = problems;
  }

  void verify(Step steps) {
    for (int i = 0; i < network.parts().size(); i++) {
      verifyWatched(bench.members().get(i), network.carriesTerminalCurrent(i));
    }
    bench.fittings().charger().ifPresent(this::verifyCharger);
    if (network.relays().travelMicros() > SLOWEST_RELAY_MICROS
        && network.parts().stream().anyMatch(part -> part.seat() != Part.Seat.FIXED)) {
      problems.addAnother(
          bench.wirings().get(0).at(),
          "no reading is taken while relays move, so on instruments \"relay_time\" can be 50 ms at most");
    }
    steps
        .actions()
        .forEach(
            action ->
                shortestPulseMicros(action.drive())
                    .ifPresent(micros -> verifyPulses(action, micros)));
  }

  private void verifyWatched(Wiring wiring, boolean carriesTerminalCurrent) {
    String id = wiring.device().id();
    for (String quantity : List.of("voltage", "current")) {
      boolean measured =
          quantity.equals("voltage")
              ? wiring.voltmeter().isPresent()
              : wiring.ammeter().isPresent() || carriesTerminalCurrent;
      if (!measured) {
        problems.addAnother(
            wiring.at(),
            "no instrument measures the %s of %s, so its limits cannot be guarded; add a meter with \"wired_to: %s\" and \"measures: [%s]\""
                .formatted(quantity, id, id, quantity));
      }
    }
    PlanRanges.verifyWatched(wiring, problems);
    Limits limits = wiring.device().ratings().limits();
    wiring
        .ammeter()
        .filter(
            meter ->
                meter.profile().rating().amps()
                    < Math.max(limits.chargeAmps(), limits.dischargeAmps()))
        .ifPresent(
            meter ->
                problems.note(
                    meter.at(),
                    "\"%s\" reads up to %s, less than the current limit of %s; keep the load and the fuse below that"
                        .formatted(
                            meter.name(),
                            Display.of(meter.profile().rating().amps(), Dimension.CURRENT),
                            id)));
    wiring.all(InstrumentProfile.Kind.ESMC).stream()
        .filter(
            board -> BoardState.points(board.profile()).stream().anyMatch(Relays.POINTS::contains))
        .forEach(
            board ->
                problems.note(
                    board.at(),
                    "\""
                        + board.name()
                        + "\" reads back coils and not contacts, so a welded relay goes unseen and can short "
                        + id
                        + "; wire feedback inputs, and fuse the module"));
  }

  /** It is set for one device at a time, or for the weakest of several. */
  private void verifyCharger(Station supply) {
    Network.Charger bus = network.charger().orElseThrow();
    Rating rating = supply.profile().rating();
    for (Part part : network.parts()) {
      double amps = Math.min(bus.mostAmps(), part.device().ratings().chargeAmps());
      double volts = Math.min(bus.mostVolts(), part.device().ratings().maxVolts());
      if (part.seat() == Part.Seat.SWITCHED
          && (amps > rating.amps() || volts > rating.volts() || amps * volts > rating.watts())) {
        problems.add(
            supply.at(),
            "%s would be charged at %s to %s, which is beyond the rating of \"%s\"; lower the circuit's \"charger\""
                .formatted(
                    part.id(),
                    Display.of(amps, Dimension.CURRENT),
                    Display.of(volts, Dimension.VOLTAGE),
                    supply.name()));
      }
    }
  }

  private OptionalLong shortestPulseMicros(Drive drive) {
    if (drive instanceof Drive.Switch order) {
      return order.routing().pulses().stream().mapToLong(Rhythm::shortestMicros).min();
    }
    // A strategy with bad settings has been refused already.
    return drive instanceof Drive.Steer steer
        ? new Problems()
            .attempt(() -> Strategies.configure(steer, network)).stream()
                .mapToLong(
                    controller -> Math.round(Micros.PER_SECOND * controller.shortestPulseSeconds()))
                .min()
        : OptionalLong.empty();
  }

  private void verifyPulses(Step.Action action, long micros) {
    long period = bench.guardMicros(bench.wirings().get(0).sink());
    if (micros < period) {
      problems.add(
          action.at(),
          "this charges in pulses or gaps of %s, but the bench is read only every %s, so it could not count their charge; pulse more slowly"
              .formatted(
                  Display.duration(Micros.seconds(micros)),
                  Display.duration(Micros.seconds(period))));
    }
  }
}
