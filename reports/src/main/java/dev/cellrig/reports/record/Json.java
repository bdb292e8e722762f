package dev.cellrig.reports.record;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.cellrig.scenarios.scenario.Check;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How records map to the JSON files of a run's folder: {@code timeSeconds} is {@code time_s}. */
public final class Json {
  /** The version of the run folder's format that this program writes, and the newest it reads. */
  public static final int FORMAT = 1;

  private static final Map<String, String> UNIT_SUFFIXES =
      Map.of("seconds", "s", "volts", "v", "amps", "a", "celsius", "degc", "coulombs", "c");

  public static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(new UnitSuffixes())
          .addMixIn(Event.class, EventNames.class)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .addMixIn(Manifest.class, MayBeNull.class)
          .addMixIn(Check.class, MayBeNull.class)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          // Jackson's own lower case is the default locale's, which a user of the API chooses.
          .enumNamingStrategy(name -> name.toLowerCase(Locale.ROOT))
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private Json() {}

  /** Null for a value that JSON has no number for. */
  public static @Nullable Double known(double value) {
    return Double.isFinite(value) ? value : null;
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Event.StepStarted.class, name = "step_started"),
    @JsonSubTypes.Type(value = Event.StepEnded.class, name = "step_ended"),
    @JsonSubTypes.Type(value = Event.Commanded.class, name = "command"),
    @JsonSubTypes.Type(value = Event.Tripped.class, name = "trip"),
    @JsonSubTypes.Type(value = Event.Protected.class, name = "protection"),
    @JsonSubTypes.Type(value = Event.Faulted.class, name = "fault"),
    @JsonSubTypes.Type(value = Event.Answered.class, name = "answer"),
    @JsonSubTypes.Type(value = Event.Paused.class, name = "paused"),
    @JsonSubTypes.Type(value = Event.Continued.class, name = "continued"),
    @JsonSubTypes.Type(value = Event.BenchReady.class, name = "bench_ready"),
    @JsonSubTypes.Type(value = Event.SwitchedOff.class, name = "switched_off"),
    @JsonSubTypes.Type(value = Event.Timed.class, name = "timing"),
    @JsonSubTypes.Type(value = Event.Gap.class, name = "gap"),
    @JsonSubTypes.Type(value = Event.Bridged.class, name = "bridged"),
    @JsonSubTypes.Type(value = Event.RunEnded.class, name = "run_ended")
  })
  private interface EventNames {}

  /** A null under any other key is damage. */
  @SuppressWarnings("UnusedMethod")
  private interface MayBeNull {
    @JsonSetter(nulls = Nulls.SET)
    String actual();

    @JsonSetter(nulls = Nulls.SET)
    String scope();

    @JsonSetter(nulls = Nulls.SET)
    Check.Timed timed();
  }

  private static final class UnitSuffixes extends PropertyNamingStrategies.SnakeCaseStrategy {
    @Override
    public String translate(String name) {
      String snake = super.translate(name);
      int last = snake.lastIndexOf('_') + 1;
      String word = snake.substring(last);
      return snake.substring(0, last) + UNIT_SUFFIXES.getOrDefault(word, word);
    }
  }
}
