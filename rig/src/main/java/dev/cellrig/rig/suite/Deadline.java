package dev.cellrig.rig.suite;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.units.Tokens;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code --until}. */
public final class Deadline {
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?");

  private Deadline() {}

  /**
   * The next time that the local clock shows a time such as 06:00, or else the end of a duration
   * such as 8h.
   */
  public static Instant of(Text text, ZonedDateTime now) {
    Matcher clock = CLOCK.matcher(text.value().strip());
    try {
      if (clock.matches()) {
        LocalTime time =
            LocalTime.of(
                Integer.parseInt(clock.group(1)),
                Integer.parseInt(clock.group(2)),
                Integer.parseInt(Objects.toString(clock.group(3), "0")));
        ZonedDateTime today = now.with(time);
        return (today.isAfter(now) ? today : now.plusDays(1).with(time)).toInstant();
      }
      Tokens tokens = new Tokens(text);
      long micros = Micros.duration(tokens);
      tokens.expectEnd();
      return now.toInstant().plus(micros, ChronoUnit.MICROS);
    } catch (DateTimeException | BadInputException e) {
      throw text.error(
          "expected a time of day such as 06:00, or a duration such as 8h, but found "
              + Spelling.quote(text.value()));
    }
  }
}
