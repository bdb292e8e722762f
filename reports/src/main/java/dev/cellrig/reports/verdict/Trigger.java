package dev.cellrig.reports.verdict;

import dev.cellrig.scenarios.expression.Claim;
import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.scenario.Tags;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds each moment from which a check is timed: where a tag comes into force, where a condition
 * comes to hold, or else the run's start.
 */
final class Trigger {
  /**
   * It lies from one row's time to another's. A step's start is always a row, so for a tag both are
   * the same.
   */
  record Moment(double earliest, double latest) {}

  private final String text;
  private final long tagBit;
  private final long scopeBit;
  private final @Nullable Claim condition;
  private boolean was;
  private double lastSeconds = Double.NaN;

  Trigger(Text after, Scope scope, List<String> tags, @Nullable String includedTag) {
    this.text = after.value();
    this.tagBit = Tags.bits(List.of(text), tags);
    this.scopeBit = Tags.bits(Stream.ofNullable(includedTag).toList(), tags);
    this.condition = text.isEmpty() || tagBit != 0 ? null : scope.condition(after);
  }

  /** The moment that this row shows, if any. */
  @Nullable Moment take(double[] sample, double seconds, long tagBits) {
    boolean is =
        (tagBits & scopeBit) == scopeBit
            && (condition != null ? condition.holds(sample) : (tagBits & tagBit) == tagBit);
    double before = Double.isNaN(lastSeconds) ? seconds : lastSeconds;
    Moment moment = is && !was ? new Moment(before, condition == null ? before : seconds) : null;
    was = is;
    lastSeconds = seconds;
    return moment;
  }

  /** Such as " after overcharge"; empty for the run's start. */
  String phrase() {
    return text.isEmpty() ? "" : " after " + text;
  }

  String neverCame() {
    return Spelling.quote(text) + " never came, so there was nothing to time";
  }
}
