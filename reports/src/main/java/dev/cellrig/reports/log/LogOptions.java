package dev.cellrig.reports.log;

import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.yaml.Fields;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What the user has settled about a log. Each key is a flag's name without its dashes. */
public final class LogOptions {
  /** Everything is told from the file. */
  public static final LogOptions NONE = new LogOptions(Map.of(), true, false);

  private static final List<String> KEYS =
      List.of("column", "unit", "positive", "dates", "zone", "decimal", "sheet", "encoding");

  private final Map<String, Text> settled;
  private final boolean needsCurrent;
  private final boolean keepsPartialRows;

  private LogOptions(Map<String, Text> settled, boolean needsCurrent, boolean keepsPartialRows) {
    this.settled = settled;
    this.needsCurrent = needsCurrent;
    this.keepsPartialRows = keepsPartialRows;
  }

  /** These and one more flag, or a {@link BadInputException} at the place of what is wrong. */
  public LogOptions with(Text key, Text value) {
    String name = Fields.choice(key, KEYS);
    Text rest = value;
    switch (name) {
      case "column", "unit" -> {
        int equals = value.value().indexOf('=');
        if (equals < 0 || value.value().substring(equals + 1).isBlank()) {
          throw value.error(
              "write it as in " + (name.equals("unit") ? "current=mA" : "voltage=NAME"));
        }
        boolean any = name.equals("column");
        List<String> roles =
            Role.NAMED.stream()
                .filter(r -> any || !r.usualUnit().isEmpty())
                .map(Role::key)
                .toList();
        name += " " + Fields.choice(value.part(0, equals), roles);
        rest = value.part(equals + 1, value.value().length());
      }
      case "positive" -> rest = choice(value, "charge", "discharge");
      case "dates" -> rest = choice(value, "dmy", "mdy", "ymd");
      case "decimal" -> rest = choice(value, "point", "comma");
      default -> {}
    }
    Map<String, Text> more = new HashMap<>(settled);
    if (more.put(name, rest) != null) {
      throw value.error(name + " is given twice; keep one");
    }
    return new LogOptions(Map.copyOf(more), needsCurrent, keepsPartialRows);
  }

  /** As {@link #with(Text, Text)}, for a flag on the command line. */
  public LogOptions with(String key, String value) {
    Position flag = Position.of("--" + key);
    return with(Text.of(key, flag), Text.of(value, flag));
  }

  /** These, but a table with no current is accepted, and its current is NaN. */
  public LogOptions withoutCurrent() {
    return new LogOptions(settled, false, keepsPartialRows);
  }

  /** These, but a row with only one of voltage and current is kept, with NaN for the other. */
  public LogOptions withPartialRows() {
    return new LogOptions(settled, needsCurrent, true);
  }

  private static Text choice(Text value, String... words) {
    return Text.of(Fields.choice(value, List.of(words)), value.start());
  }

  boolean needsCurrent() {
    return needsCurrent;
  }

  boolean keepsPartialRows() {
    return keepsPartialRows;
  }

  Optional<Text> column(Role role) {
    return get("column " + role.key());
  }

  Optional<Text> unit(Role role) {
    return get("unit " + role.key());
  }

  /** Whether positive current discharges, if that was said. */
  Optional<Boolean> dischargeIsPositive() {
    return get("positive").map(word -> word.value().equals("discharge"));
  }

  Optional<DateText.Order> dates() {
    return get("dates").map(word -> Fields.choice(word, DateText.Order.values()));
  }

  Optional<Character> decimalMark() {
    return get("decimal").map(word -> word.value().equals("comma") ? ',' : '.');
  }

  Optional<Text> sheet() {
    return get("sheet");
  }

  Optional<ZoneId> zone() {
    return lookUp("zone", ZoneId::of, "Europe/Berlin or +01:00");
  }

  Optional<Charset> encoding() {
    return lookUp("encoding", Charset::forName, "windows-1251 or GBK");
  }

  private <T> Optional<T> lookUp(String key, Function<String, T> table, String examples) {
    try {
      return get(key).map(Text::value).map(table);
    } catch (DateTimeException | IllegalArgumentException e) {
      Text name = get(key).orElseThrow();
      throw name.error(
          "unknown %s %s; write it as in %s"
              .formatted(key, Spelling.quote(name.value()), examples));
    }
  }

  private Optional<Text> get(String key) {
    return Optional.ofNullable(settled.get(key));
  }
}
