package dev.cellrig.rig.strategy;

import dev.cellrig.scenarios.signals.Route;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.steps.Rhythm;
import dev.cellrig.scenarios.steps.Routing;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Pulse-charges modules side by side, each with a duty that grows with how far it is behind the
 * fullest.
 */
final class Balancing implements Strategy {

  @Override
  public String name() {
    return "balancing";
  }

  @Override
  public Controller configure(Settings settings) {
    return new Duties(settings);
  }

  private static final class Duties implements Controller {
    private final List<String> modules;
    private final double hertz;
    private final double leastDuty;
    private final double mostDuty;
    private final double tolerance;
    private double nextSeconds = Double.NEGATIVE_INFINITY;

    Duties(Settings settings) {
      modules = settings.modules("modules", Route.CHARGING);
      hertz = settings.quantity("frequency", "0.25 Hz");
      leastDuty = settings.quantity("least_duty", "25 %");
      mostDuty = settings.quantity("most_duty", "75 %");
      tolerance = settings.quantity("tolerance", "1 %");
      if (leastDuty >= mostDuty) {
        throw settings.refusal(
            "least_duty", "\"least_duty\" must be below \"most_duty\", or nothing is balanced");
      }
      if (DoubleStream.of(leastDuty, mostDuty)
          .anyMatch(duty -> !Routing.canFollow(new Rhythm(Micros.PER_SECOND / hertz, duty, 0)))) {
        throw settings.refusal(
            "frequency",
            "charge relays follow at most 10 Hz, with 20 ms on and off; pulse more slowly, or keep the duties further from 0 and 100 %");
      }
    }

    @Override
    public double shortestPulseSeconds() {
      return Math.min(leastDuty, 1 - mostDuty) / hertz;
    }

    @Override
    public void decide(Pack pack) {
      if (pack.seconds() >= nextSeconds - 1e-6) {
        nextSeconds = pack.seconds() + 1 / hertz;
        DoubleSummaryStatistics socs =
            modules.stream().mapToDouble(name -> pack.module(name).soc()).summaryStatistics();
        double spread = socs.getMax() - socs.getMin();
        for (String name : modules) {
          Pack.Module module = pack.module(name);
          // Within the tolerance the duties draw together, so that they do not swap at each
          // crossing.
          double behind =
              0.5
                  + ((socs.getMax() + socs.getMin()) / 2 - module.soc())
                      / Math.max(spread, tolerance);
          double duty = Math.rint(100 * (leastDuty + behind * (mostDuty - leastDuty))) / 100;
          module.pulseCharge(hertz, Math.max(leastDuty, Math.min(mostDuty, duty)));
        }
        pack.state(spread > tolerance ? 1 : 2);
      }
      pack.wakeAt(nextSeconds);
    }
  }
}
