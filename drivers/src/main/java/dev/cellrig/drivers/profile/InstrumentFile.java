package dev.cellrig.drivers.profile;

import dev.cellrig.drivers.instrument.Accuracy;
import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.expression.Term;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.ratings.Limits;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads an instrument's profile. */
public final class InstrumentFile {
  private static final List<String> KEYS =
      List.of(
          "profile",
          "description",
          "sources",
          "unverified",
          "extends",
          "kind",
          "protocol",
          "params",
          "link",
          "rating",
          "accuracy",
          "points",
          "identity",
          "control",
          "setup",
          "protect",
          "modes",
          "switch_on",
          "safe",
          "release",
          "alarms",
          "errors",
          "watchdog",
          "format");

  /**
   * What a bench says of its own instrument.
   *
   * @param at where it says so
   * @param device the limits of what it is wired to, up to which its accuracy must hold
   */
  public record Specimen(
      Position at, Rating rating, Collection<Node.Entry> params, Optional<Limits> device) {

    /** One that may be used up to its rating. */
    public Specimen(Position at, Rating rating, Collection<Node.Entry> params) {
      this(at, rating, params, Optional.empty());
    }
  }

  private final Fields file;
  private final Problems problems;
  private final InstrumentProfile.Kind kind;
  private final InstrumentProfile.Protocol protocol;
  private final Rating rating;
  private final Optional<Limits> device;
  private final Map<String, Term> constants = new LinkedHashMap<>();
  private final Map<String, Optional<Point>> points = new LinkedHashMap<>();
  private final OrderKeys orders;

  private InstrumentFile(Fields file, Specimen specimen, Problems problems) {
    this.file = file;
    this.problems = problems;
    this.device = specimen.device();
    Optional<InstrumentProfile.Kind> named =
        file.required("kind", node -> Fields.choice(node.text(), InstrumentProfile.Kind.values()));
    this.protocol =
        file.required(
                "protocol", node -> Fields.choice(node.text(), InstrumentProfile.Protocol.values()))
            .orElseThrow(BadInputException::alreadyReported);
    this.kind = named.orElseThrow(BadInputException::alreadyReported);
    this.rating = specimen.rating().over(Rating.read(file));
    if (kind.drives() && Double.isNaN(rating.volts() + rating.amps() + rating.watts())) {
      throw new BadInputException(
          specimen.at(),
          "this profile serves several models; say which, as in \"rating: { voltage: 80 V, current: 40 A, power: 1500 W }\"");
    }
    constants.put("rating.voltage", Term.constant(rating.volts(), Dimension.VOLTAGE));
    constants.put("rating.current", Term.constant(rating.amps(), Dimension.CURRENT));
    constants.put("rating.power", Term.constant(rating.watts(), Dimension.POWER));
    constants.put("true", Term.constant(1, Dimension.NUMBER));
    constants.put("false", Term.constant(0, Dimension.NUMBER));
    PointKeys pointKeys = new PointKeys(protocol, Scope.of(constants), problems);
    file.entries("points")
        .forEach(
            entry ->
                points.put(entry.key().value(), problems.attempt(() -> pointKeys.read(entry))));
    this.orders = new OrderKeys(protocol, points, constants, problems);
  }

  /** The profile. Empty means that it has problems, which have been recorded. */
  public static Optional<InstrumentProfile> read(
      Source source, Specimen specimen, Inputs inputs, Problems problems) {
    int before = problems.refusals();
    return problems
        .attempt(
            () -> {
              Fields file =
                  new Fields(
                      ProfileText.read(source, specimen.params(), inputs, problems),
                      problems,
                      KEYS);
              InstrumentProfile profile =
                  new InstrumentFile(file, specimen, problems).profile(source);
              if (problems.refusals() == before) {
                Completeness.verify(profile, file, problems);
              }
              return profile;
            })
        .filter(profile -> problems.refusals() == before);
  }

  private InstrumentProfile profile(Source source) {
    Map<String, Point> sound = new LinkedHashMap<>();
    points.forEach((name, point) -> point.ifPresent(p -> sound.put(name, p)));
    Map<Point, String> alarms = new LinkedHashMap<>();
    for (Node.Entry alarm : file.entries("alarms")) {
      problems
          .attempt(() -> Map.entry(orders.readable(alarm.key()), Fields.label(alarm.value())))
          .ifPresent(a -> alarms.put(a.getKey(), a.getValue()));
    }
    Fields watchdog = file.section("watchdog", List.of("arm", "feed", "disarm"));
    return new InstrumentProfile(
        file.optional("profile", Fields::label).orElse(source.stem()),
        kind,
        protocol,
        file.optional("unverified", node -> node.oneOrMore().stream().map(Fields::label).toList())
            .orElse(List.of()),
        LinkRules.read(file),
        rating,
        accuracy(),
        sound,
        file.entries("identity").stream()
            .flatMap(entry -> problems.attempt(() -> identity(entry)).stream())
            .toList(),
        orders.read(file, "control"),
        orders.read(file, "setup", Setting::isLimit),
        orders.read(file, "protect", Setting::isLimit),
        modes(),
        orders.read(file, "switch_on"),
        orders.read(file, "safe"),
        orders.read(file, "release"),
        alarms,
        errors(),
        new InstrumentProfile.Watchdog(
            orders.read(watchdog, "arm"),
            orders.read(watchdog, "feed"),
            orders.read(watchdog, "disarm")));
  }

  private Accuracy accuracy() {
    Fields fields = file.section("accuracy", List.of("voltage", "current", "temperature"));
    return new Accuracy(
        accuracy(
            fields,
            "voltage",
            Dimension.VOLTAGE,
            largest(rating.volts(), device.map(Limits::maxVolts))),
        accuracy(
            fields,
            "current",
            Dimension.CURRENT,
            largest(
                rating.amps(),
                device.map(limits -> Math.max(limits.chargeAmps(), limits.dischargeAmps())))),
        accuracy(fields, "temperature", Dimension.TEMPERATURE_DIFFERENCE, Double.NaN));
  }

  private static double largest(double rated, Optional<Double> limit) {
    return limit.filter(value -> !(value > rated)).orElse(rated);
  }

  /** Required for each quantity that the instrument measures. It may name the largest reading. */
  private double accuracy(Fields fields, String key, Dimension dimension, double reading) {
    Map<String, Term> names = new LinkedHashMap<>(constants);
    if (!Double.isNaN(reading)) {
      names.put("reading", Term.constant(reading, dimension));
    }
    Function<Node, Double> reader =
        node -> {
          double error = Scope.of(names).evaluate(node.text()).in(dimension, node.text());
          if (!(error > 0)) {
            throw node.text().error("this must be above zero");
          }
          return error;
        };
    return (points.containsKey(key) ? fields.required(key, reader) : fields.optional(key, reader))
        .orElse(Double.NaN);
  }

  private IdentityRule identity(Node.Entry entry) {
    Point point = orders.readable(entry.key());
    Fields rule = new Fields(entry.value().mapping(), problems, List.of("contains", "is", "hint"));
    Scope scope = Scope.of(constants);
    String wrong = point.isText() ? "is" : "contains";
    if (rule.has(wrong)) {
      throw new BadInputException(
          rule.at(wrong), "use \"contains\" for a point of type text, and \"is\" for any other");
    }
    return new IdentityRule(
        point,
        rule.optional("contains", node -> node.oneOrMore().stream().map(Fields::label).toList())
            .orElse(List.of()),
        rule.optional(
                "is",
                node ->
                    node.oneOrMore().stream()
                        .map(one -> OrderKeys.value(point, one.text(), scope).value())
                        .toList())
            .orElse(List.of()),
        rule.optional("hint", Fields::label).orElse(""));
  }

  private Map<Mode, List<Order>> modes() {
    Function<Mode, String> key = mode -> mode.name().toLowerCase(Locale.ROOT);
    Fields fields = file.section("modes", Arrays.stream(Mode.values()).map(key).toList());
    Map<Mode, List<Order>> modes = new EnumMap<>(Mode.class);
    for (Mode mode : Mode.values()) {
      if (fields.has(key.apply(mode))) {
        modes.put(
            mode,
            orders.read(
                fields,
                key.apply(mode),
                setting -> setting.isLimit() || Completeness.settingsOf(mode).contains(setting)));
      }
    }
    return modes;
  }

  private Optional<InstrumentProfile.ErrorQueue> errors() {
    if (!file.has("errors")) {
      return Optional.empty();
    }
    if (protocol != InstrumentProfile.Protocol.SCPI) {
      problems.add(
          file.at("errors"),
          "only an instrument that speaks text has an error queue; use \"alarms\"");
    }
    Fields fields = file.section("errors", List.of("query", "none"));
    List<String> none =
        fields
            .optional("none", node -> node.oneOrMore().stream().map(PointKeys::command).toList())
            .orElse(List.of("0,", "+0,"));
    return fields
        .required("query", PointKeys::command)
        .map(query -> new InstrumentProfile.ErrorQueue(query, none));
  }
}
