package dev.cellrig.reports.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.table.Heading;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import dev.cellrig.scenarios.yaml.StrictYaml;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How one maker's cyclers lay out a log. The fields are explained in {@code vendors.yaml}. */
record Vendor(
    String name,
    List<List<Word>> marks,
    List<Word> unless,
    Map<Role, List<Word>> columns,
    Optional<Pattern> sheets,
    boolean nested,
    boolean standard) {
  private static final Fields FILE = file();
  private static final List<Vendor> ALL =
      FILE.node("vendors").orElseThrow().list().stream().map(Vendor::read).toList();
  private static final Pattern CHARGING = pattern(FILE.node("charging").orElseThrow());
  private static final Pattern DISCHARGING = pattern(FILE.node("discharging").orElseThrow());

  /** No maker in particular. Its headings are understood in every vendor's files. */
  static final Vendor PLAIN = ALL.get(ALL.size() - 1);

  /** The spellings of one heading. */
  record Word(Pattern pattern) {
    boolean matches(Heading heading) {
      return pattern
          .matcher(
              pattern.pattern().contains("/")
                  ? heading.name() + "/" + heading.unitName().toLowerCase(Locale.ROOT)
                  : heading.name())
          .matches();
    }
  }

  /** Whose header this is. */
  static Vendor of(List<Heading> headings) {
    Predicate<Word> present = word -> headings.stream().anyMatch(word::matches);
    return ALL.stream()
        .filter(vendor -> vendor.marks.stream().anyMatch(mark -> mark.stream().allMatch(present)))
        .filter(vendor -> vendor.unless.stream().noneMatch(present))
        .findFirst()
        .orElse(PLAIN);
  }

  /** 1 for a state that means charging, -1 for discharging, and else 0. */
  static int direction(String state) {
    String word = Heading.letters(state);
    return CHARGING.matcher(word).matches() ? 1 : DISCHARGING.matcher(word).matches() ? -1 : 0;
  }

  /** What a worksheet has in common with those that continue it, if it is one of records. */
  Optional<String> series(String sheet) {
    return sheets
        .map(pattern -> pattern.matcher(sheet.toLowerCase(Locale.ROOT)))
        .filter(Matcher::matches)
        .map(matcher -> matcher.group(1));
  }

  private static Fields file() {
    try (InputStream in = requireNonNull(Vendor.class.getResourceAsStream("vendors.yaml"))) {
      Problems problems = new Problems();
      Node root = StrictYaml.parse("vendors.yaml", new String(in.readAllBytes(), UTF_8), problems);
      return new Fields(root.mapping(), problems, List.of("vendors", "charging", "discharging"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Vendor read(Node node) {
    Problems problems = new Problems();
    Fields fields =
        new Fields(
            node.mapping(),
            problems,
            List.of("name", "marks", "unless", "columns", "sheets", "nested", "standard"));
    Map<Role, List<Word>> columns = new EnumMap<>(Role.class);
    for (Node.Entry entry : fields.entries("columns")) {
      columns.put(Fields.choice(entry.key(), Role.values()), words(entry.value()));
    }
    Vendor vendor =
        new Vendor(
            fields.required("name", Fields::label).orElseThrow(),
            fields.required("marks", Node::list).orElseThrow().stream().map(Vendor::words).toList(),
            fields.optional("unless", Vendor::words).orElse(List.of()),
            columns,
            fields.optional("sheets", Vendor::pattern),
            fields.optional("nested", Fields::flag).orElse(false),
            fields.optional("standard", Fields::flag).orElse(false));
    problems.throwIfAny();
    return vendor;
  }

  private static List<Word> words(Node node) {
    return Arrays.stream(node.text().value().split(" "))
        .map(Pattern::compile)
        .map(Word::new)
        .toList();
  }

  private static Pattern pattern(Node node) {
    return Pattern.compile(node.text().value());
  }
}
