package dev.cellrig.reports.verdict;

import dev.cellrig.reports.record.Manifest;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.signals.Channel;
import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.units.Display;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The engine guards every reading; this holds a record to the same rules when it is read back. */
final class Inspection {
  /** The slots are those of what was truly read, where a sensor's fault was injected. */
  private record Guarded(String prefix, Limits limits, int volts, int amps, int celsius) {}

  /**
   * Whether this is a log against limits that were only proposed from other logs. It cannot fail by
   * them, and its current, which the tester chose, is not held to them at all.
   */
  final boolean limitsAreGuessed;

  private final Guarded[] guarded;
  private final boolean tagged;
  private @Nullable String breach;
  private double breachSeconds;
  private @Nullable String hole;

  Inspection(Manifest manifest) {
    Roster roster = manifest.roster();
    this.limitsAreGuessed =
        manifest.mode() == Manifest.Mode.REPLAY && manifest.device().basis().limitsNeedDataSheet();
    this.tagged = !manifest.tags().isEmpty();
    this.guarded =
        IntStream.range(-1, roster.members().size())
            .mapToObj(
                i -> {
                  String prefix = i < 0 ? "" : roster.members().get(i).id() + ".";
                  ToIntFunction<Signal> slot =
                      signal ->
                          Math.max(
                              roster.slot(Channel.TRUE + prefix + signal.label()),
                              Roster.base(i) + signal.slot());
                  return new Guarded(
                      prefix,
                      (i < 0 ? manifest.device().ratings() : roster.members().get(i).ratings())
                          .limits(),
                      slot.applyAsInt(Signal.VOLTAGE),
                      slot.applyAsInt(Signal.CURRENT),
                      slot.applyAsInt(Signal.TEMPERATURE));
                })
            .toArray(Guarded[]::new);
  }

  void sample(double[] sample) {
    double seconds = sample[Signal.TIME.slot()];
    for (Guarded one : guarded) {
      Limits.Breach found =
          one.limits.breach(
              sample[one.volts], limitsAreGuessed ? 0 : sample[one.amps], sample[one.celsius]);
      if (found != null && breach == null) {
        breach =
            "the device left its limits at "
                + Display.duration(seconds)
                + ": "
                + one.prefix
                + found.describe();
        breachSeconds = seconds;
      }
      if (Double.isNaN(sample[one.volts] + sample[one.amps]) && hole == null) {
        hole = "the record has no reading at " + Display.duration(seconds);
      }
    }
    // Such a row would drop out of every check's window unseen.
    if (tagged && Double.isNaN(sample[Signal.TAGS.slot()]) && hole == null) {
      hole = "the record has no tags at " + Display.duration(seconds);
    }
  }

  /** The first row outside a limit, if it came before an instant. */
  Optional<String> breachBefore(double seconds) {
    return Optional.ofNullable(breach).filter(found -> breachSeconds < seconds);
  }

  Optional<String> hole() {
    return Optional.ofNullable(hole);
  }
}
