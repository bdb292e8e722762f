package dev.cellrig.rig.strategy;

import dev.cellrig.scenarios.signals.Route;

/**
 * Shares pulses between a battery and a supercapacitor in parallel, after Lashway (2017).
 *
 * <ol>
 *   <li>The battery takes discharges and the supercapacitor charges, until their voltages match.
 *   <li>Both take both, until the battery is low.
 *   <li>The supercapacitor takes discharges and the battery charges, until the supercapacitor is
 *       low.
 * </ol>
 */
final class ThreeState implements Strategy {

  @Override
  public String name() {
    return "three-state";
  }

  @Override
  public Controller configure(Settings settings) {
    return new States(settings);
  }

  private static final class States implements Controller {
    private static final double REST_SHARE = 0.02;

    private final String batteryName;
    private final String capacitorName;
    private final double matchVolts;
    private final double batterySoc;
    private final double capacitorSoc;
    private final double leadSeconds;
    private int state = 1;
    private boolean charging;

    States(Settings settings) {
      batteryName = settings.module("battery", Route.ISOLATED);
      capacitorName = settings.module("supercapacitor", Route.ISOLATED);
      if (batteryName.equals(capacitorName)) {
        throw settings.refusal("supercapacitor", "this is the battery too; name two devices");
      }
      matchVolts = settings.quantity("match", "0.2 V");
      batterySoc = settings.quantity("battery_soc", "50 %");
      capacitorSoc = settings.quantity("supercapacitor_soc", "60 %");
      leadSeconds = settings.quantity("lead", "200 ms");
    }

    @Override
    public void decide(Pack pack) {
      Pack.Module battery = pack.module(batteryName);
      Pack.Module capacitor = pack.module(capacitorName);
      double now = pack.seconds();
      double watts = pack.wattsAt(now) != 0 ? pack.wattsAt(now) : pack.wattsAt(now + leadSeconds);
      pack.pulses().forEach(load -> pack.wakeAt(load.nextEdge(now + leadSeconds) - leadSeconds));
      // States change only between pulses: switching breaks the circuit, and a loaded voltage is no
      // guide to the inrush.
      if (pack.wattsAt(now) == 0 && (state == 2 || (rests(battery) && rests(capacitor)))) {
        state = next(battery, capacitor);
      }
      charging = watts == 0 ? charging : watts > 0;
      if (state == 2) {
        pack.state(state);
        battery.switchTo(Route.NORMAL);
        capacitor.switchTo(Route.NORMAL);
        return;
      }
      boolean batterysTurn = charging == (state == 3);
      Pack.Module leaving = batterysTurn ? capacitor : battery;
      leaving.switchTo(Route.ISOLATED);
      if (leaving.mode() == Route.ISOLATED) {
        pack.state(state);
        (batterysTurn ? battery : capacitor).switchTo(Route.NORMAL);
      }
    }

    private int next(Pack.Module battery, Pack.Module capacitor) {
      return switch (state) {
        case 1 -> Math.abs(battery.volts() - capacitor.volts()) <= matchVolts ? 2 : 1;
        case 2 -> battery.soc() <= batterySoc ? 3 : 2;
        default -> capacitor.soc() <= capacitorSoc ? 1 : 3;
      };
    }

    private static boolean rests(Pack.Module module) {
      return Math.abs(module.amps()) <= REST_SHARE * module.ratings().dischargeAmps();
    }
  }
}
