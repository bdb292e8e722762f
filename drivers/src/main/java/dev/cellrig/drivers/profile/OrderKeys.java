package dev.cellrig.drivers.profile;

import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.expression.Term;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads a profile's lists of orders, and verifies their points and units. */
final class OrderKeys {
  private final InstrumentProfile.Protocol protocol;
  private final Map<String, Optional<Point>> points;
  private final Map<String, Term> constants;
  private final Problems problems;

  /** An empty point is one whose own problem has been recorded. */
  OrderKeys(
      InstrumentProfile.Protocol protocol,
      Map<String, Optional<Point>> points,
      Map<String, Term> constants,
      Problems problems) {
    this.protocol = protocol;
    this.points = points;
    this.constants = constants;
    this.problems = problems;
  }

  /** The orders under a key, which name no setting. */
  List<Order> read(Fields fields, String key) {
    return read(fields, key, setting -> false);
  }

  /** The orders under a key, which may name the settings that {@code known} accepts. */
  List<Order> read(Fields fields, String key, Predicate<Setting> known) {
    Map<String, Term> names = new LinkedHashMap<>(constants);
    Arrays.stream(Setting.values())
        .filter(known)
        .forEach(s -> names.put(s.label(), Term.of(s.variable())));
    Scope scope = Scope.of(names);
    List<Order> orders = new ArrayList<>();
    for (Node node : fields.optional(key, Node::oneOrMore).orElse(List.of())) {
      if (node instanceof Node.Mapping mapping) {
        mapping
            .entries()
            .values()
            .forEach(entry -> problems.attempt(() -> write(entry, scope)).ifPresent(orders::add));
      } else if (protocol == InstrumentProfile.Protocol.SCPI) {
        problems.attempt(() -> new Order.Send(PointKeys.command(node))).ifPresent(orders::add);
      } else {
        problems.add(node.at(), "an order sets a point, as in \"output: false\"");
      }
    }
    return List.copyOf(orders);
  }

  Point point(Text name) {
    Optional<Point> point = points.get(name.value());
    if (point == null) {
      throw name.error(
          "the profile has no point "
              + Spelling.quote(name.value())
              + Spelling.suggest(name.value(), points.keySet()));
    }
    return point.orElseThrow(BadInputException::alreadyReported);
  }

  Point readable(Text name) {
    Point point = point(name);
    if (!point.readable()) {
      throw name.error("the point " + Spelling.quote(name.value()) + " cannot be read");
    }
    return point;
  }

  private Order write(Node.Entry entry, Scope scope) {
    Point point = point(entry.key());
    if (!point.writable()) {
      throw entry.key().error("the point " + Spelling.quote(point.name()) + " cannot be written");
    }
    return new Order.Write(point, value(point, entry.value().text(), scope));
  }

  /** A value for a point: one of its states, or an expression in its unit. */
  static Term value(Point point, Text text, Scope scope) {
    List<Coding.State> states = point.coding().states();
    if (!states.isEmpty()) {
      List<String> names = states.stream().map(Coding.State::name).toList();
      return Term.constant(
          states.get(names.indexOf(Fields.choice(text, names))).value(), Dimension.NUMBER);
    }
    Term term = scope.term(text);
    Dimension wanted = point.coding().dimension();
    if (!term.dimension().matches(wanted)) {
      throw text.error(
          "the point %s takes %s by its \"scale\", but this is %s"
              .formatted(Spelling.quote(point.name()), wanted.noun(), term.dimension().noun()));
    }
    return term;
  }
}
