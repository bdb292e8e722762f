package dev.cellrig.rig.strategy;

import dev.cellrig.scenarios.ratings.Ratings;
import dev.cellrig.scenarios.signals.Route;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Rolling charging, after Lashway (2017). One battery at a time leaves the string to charge while
 * the heaviest pulse is off, and is back a lead time before it. A supercapacitor goes first: it
 * leaves when it is low, and stays out until it is full.
 */
final class Rolling implements Strategy {
  private static final String NOBODY = "none";
  private static final double FULL_VOLTAGE_SHARE = 0.995;
  private static final double FULL_CURRENT_SHARE = 0.1;

  @Override
  public String name() {
    return "rolling";
  }

  @Override
  public Controller configure(Settings settings) {
    return new Turns(settings);
  }

  private static final class Turns implements Controller {
    private final List<String> modules;
    private final List<String> capacitors;
    private final List<String> order;
    private final double turnSeconds;
    private final double leadSeconds;
    private final double leaveVolts;
    private double turnEnds = Double.NEGATIVE_INFINITY;
    private int turns;
    private String holder = NOBODY;
    private String refilling = NOBODY;

    Turns(Settings settings) {
      List<String> named = settings.modules("modules", Route.CHARGING);
      order = settings.has("order") ? settings.modules("order", Route.CHARGING, NOBODY) : List.of();
      modules =
          Stream.concat(named.stream(), order.stream())
              .filter(name -> !name.equals(NOBODY))
              .distinct()
              .toList();
      capacitors =
          modules.stream()
              .filter(
                  name -> settings.chemistry(name).toLowerCase(Locale.ROOT).contains("capacitor"))
              .toList();
      turnSeconds = settings.quantity("turn", "5 min");
      leadSeconds = settings.quantity("lead", "200 ms");
      leaveVolts = settings.has("leave_at") ? settings.quantity("leave_at", "8 V") : Double.NaN;
    }

    @Override
    public void decide(Pack pack) {
      if (pack.seconds() >= turnEnds - 1e-6) {
        holder = order.isEmpty() ? emptiest(pack) : order.get(turns++ % order.size());
        turnEnds = pack.seconds() + turnSeconds;
      }
      pack.wakeAt(turnEnds);
      if (refilling.equals(NOBODY) || isFull(pack.module(refilling))) {
        refilling =
            capacitors.stream().filter(name -> isLow(pack.module(name))).findFirst().orElse(NOBODY);
      }
      boolean quiet = isQuiet(pack);
      String out = !refilling.equals(NOBODY) ? refilling : quiet ? holder : NOBODY;
      boolean othersAreBack = true;
      for (String name : modules) {
        if (!name.equals(out)) {
          pack.module(name).switchTo(Route.NORMAL);
          othersAreBack &= pack.module(name).mode() == Route.NORMAL;
        }
      }
      if (othersAreBack && !out.equals(NOBODY)) {
        pack.module(out).switchTo(Route.CHARGING);
      }
      pack.state(modules.indexOf(out) + 1);
    }

    private String emptiest(Pack pack) {
      return modules.stream()
          .filter(name -> !capacitors.contains(name))
          .min(Comparator.comparingDouble(name -> pack.module(name).soc()))
          .orElse(NOBODY);
    }

    private boolean isLow(Pack.Module capacitor) {
      return capacitor.volts()
          <= (Double.isNaN(leaveVolts) ? capacitor.ratings().maxVolts() / 2 : leaveVolts);
    }

    private static boolean isFull(Pack.Module capacitor) {
      Ratings ratings = capacitor.ratings();
      return capacitor.volts() >= FULL_VOLTAGE_SHARE * ratings.maxVolts()
          && capacitor.amps() <= FULL_CURRENT_SHARE * ratings.chargeAmps();
    }

    /** Whether the heaviest pulse is off, and will be for longer than the lead time. */
    private boolean isQuiet(Pack pack) {
      Optional<Pack.Pulses> heavy =
          pack.pulses().stream()
              .filter(load -> load.watts() < 0)
              .min(Comparator.comparingDouble(Pack.Pulses::watts));
      if (heavy.isEmpty() || heavy.get().isOn(pack.seconds())) {
        return heavy.isEmpty();
      }
      double recall = heavy.get().nextEdge(pack.seconds()) - leadSeconds;
      pack.wakeAt(recall);
      return pack.seconds() < recall - 1e-6;
    }
  }
}
