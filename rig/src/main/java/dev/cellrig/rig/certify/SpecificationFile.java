package dev.cellrig.rig.certify;

import dev.cellrig.fixtures.bench.Calibration;
import dev.cellrig.reports.conformity.DecisionRule;
import dev.cellrig.reports.conformity.Requirement;
import dev.cellrig.reports.conformity.Setup;
import dev.cellrig.reports.conformity.Specification;
import dev.cellrig.rig.plan.Planner;
import dev.cellrig.rig.plan.Request;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Library;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problem;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Display;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import dev.cellrig.scenarios.yaml.StrictYaml;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads a specification, and plans every test in it, so that a slip is found before anything runs.
 */
public final class SpecificationFile {
  private static final int MOST_REQUIREMENTS = 500;
  private static final int LONGEST_IDENTIFIER = 60;
  private static final List<String> KEYS =
      List.of(
          "specification",
          "identifier",
          "laboratory",
          "place",
          "customer",
          "item",
          "deviations",
          "authorised_by",
          "rule",
          "requirements",
          "format");

  private final Source source;
  private final Optional<String> actual;
  private final Problems problems = new Problems();
  private final Map<Request, Procedure> procedures = new LinkedHashMap<>();
  private final Set<String> ids = new HashSet<>();

  /** A device file, or else a bench file. */
  private record Design(Optional<String> device, Optional<String> bench) {}

  private SpecificationFile(Source source, Optional<String> actual) {
    this.source = source;
    this.actual = actual;
  }

  /**
   * That of a library name or a path, or a {@link BadInputException}.
   *
   * @param actual what a rehearsal's bench holds in place of the design
   */
  public static Programme read(String name, Optional<String> actual) {
    SpecificationFile file =
        new SpecificationFile(
            Library.SPECIFICATIONS.find(name, null, Position.of("specification")), actual);
    Optional<Programme> programme = file.problems.attempt(file::programme);
    file.problems.throwIfAny();
    return programme.orElseThrow();
  }

  private Programme programme() {
    Inputs inputs = new Inputs();
    Fields file = new Fields(StrictYaml.read(source, inputs, problems), problems, KEYS);
    String title = file.required("specification", Fields::label).orElse("");
    String identifier = file.required("identifier", SpecificationFile::identifier).orElse("");
    DecisionRule rule =
        file.optional("rule", RequirementKeys::rule).orElse(DecisionRule.NON_BINARY);
    Fields item =
        file.required(
                "item",
                node ->
                    new Fields(
                        node.mapping(),
                        problems,
                        List.of("device", "bench", "description", "condition", "received")))
            .orElseThrow(BadInputException::alreadyReported);
    Design design = design(item);
    List<Node> listed = file.required("requirements", Node::atLeastOne).orElse(List.of());
    if (listed.size() > MOST_REQUIREMENTS) {
      throw new BadInputException(
          file.at("requirements"),
          "this passes the limit of " + MOST_REQUIREMENTS + " requirements");
    }
    List<Requirement> requirements =
        listed.stream()
            .flatMap(node -> problems.attempt(() -> requirement(node, design, rule)).stream())
            .toList();
    Map<Setup, Procedure> distinct = new LinkedHashMap<>();
    procedures.values().forEach(procedure -> distinct.putIfAbsent(procedure.setup(), procedure));
    return new Programme(
        new Specification(
            identifier,
            title,
            label(file, "laboratory"),
            label(file, "place"),
            label(file, "customer"),
            new Specification.Item(
                procedures.values().stream()
                    .findFirst()
                    .map(one -> one.plan().device().name())
                    .orElse(""),
                label(item, "description"),
                label(item, "condition"),
                item.optional("received", Calibration::day).map(Object::toString).orElse("")),
            file.optional(
                    "deviations", list -> list.oneOrMore().stream().map(Fields::label).toList())
                .orElse(List.of()),
            label(file, "authorised_by"),
            requirements),
        List.copyOf(distinct.values()),
        inputs.copies());
  }

  private static String label(Fields fields, String key) {
    return fields.optional(key, Fields::label).orElse("");
  }

  private static String identifier(Node node) {
    if (Fields.label(node).length() > LONGEST_IDENTIFIER) {
      throw node.text()
          .error(
              "this stands on every page, so it has at most " + LONGEST_IDENTIFIER + " characters");
    }
    return Fields.label(node);
  }

  private Design design(Fields item) {
    if (item.has("device") == item.has("bench")) {
      throw new BadInputException(
          item.at(), "name the design with either \"device\", or \"bench\" for a circuit");
    }
    Design design =
        new Design(
            item.optional("device", node -> found(Library.DEVICES, node)),
            item.optional("bench", node -> found(Library.BENCHES, node)));
    if (design.device.isEmpty() && design.bench.isEmpty()) {
      throw BadInputException.alreadyReported();
    }
    return design;
  }

  private String found(Library shelf, Node name) {
    return shelf.find(name.text().value(), source, name.at()).anywhere();
  }

  private Requirement requirement(Node node, Design design, DecisionRule rule) {
    Fields fields = new Fields(node.mapping(), problems, RequirementKeys.KEYS);
    String id = fields.required("id", this::id).orElse("");
    String text = fields.required("text", Fields::label).orElse("");
    String origin = fields.required("source", Fields::label).orElse("");
    Request request =
        new Request(
            fields
                .required("scenario", name -> found(Library.SCENARIOS, name))
                .orElseThrow(BadInputException::alreadyReported),
            design.device,
            fields.entries("set").stream().map(SpecificationFile::setting).toList(),
            Optional.empty(),
            actual,
            design.bench,
            false,
            false,
            fields.optional(
                "temperature",
                celsius ->
                    Display.of(
                        celsius.quantity(Dimension.TEMPERATURE), Dimension.TEMPERATURE, 10)));
    return new RequirementKeys(
            fields, procedures.computeIfAbsent(request, key -> plan(key, fields)))
        .read(id, text, origin, rule);
  }

  /** It names a folder, and some file systems know no letter case. */
  private String id(Node node) {
    String id = node.text().value().strip();
    if (!id.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._ -]{0,29}")) {
      throw node.text()
          .error(
              "an id has up to 30 letters, digits, spaces, dots, - and _, and starts with a letter or a digit");
    }
    if (!ids.add(id.toLowerCase(Locale.ROOT))) {
      throw node.text()
          .error("another requirement is also " + Spelling.quote(id) + "; give each its own id");
    }
    return id;
  }

  private static String setting(Node.Entry entry) {
    return entry.key().value()
        + "="
        + (entry.value() instanceof Node.Sequence list
            ? list.items().stream()
                .map(item -> item.text().value())
                .collect(Collectors.joining(", ", "[", "]"))
            : entry.value().text().value());
  }

  /** The planner speaks of flags, which here are keys of the requirement. */
  private Procedure plan(Request request, Fields fields) {
    try {
      return Procedure.of(Planner.plan(request));
    } catch (BadInputException e) {
      for (Problem problem : e.problems()) {
        String flag = problem.at().file();
        Position at =
            flag.startsWith("--set")
                ? fields.entries("set").stream()
                    .filter(entry -> flag.equals("--set " + entry.key().value()))
                    .map(entry -> entry.key().start())
                    .findFirst()
                    .orElse(fields.at("set"))
                : flag.equals("--temperature") ? fields.at("temperature") : problem.at();
        problems.add(at, problem.message());
        if (!at.file().equals(source.name()) && at.line() > 0) {
          problems.add(
              fields.at("scenario"), "this scenario cannot be planned for the design; see " + at);
        }
      }
      throw BadInputException.alreadyReported();
    }
  }
}
