package dev.cellrig.reports.log;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.table.Heading;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A row taken as a header: whose it is, and which of its columns could play each role. */
final class Header {
  private static final Vendor.Word VALUE = new Vendor.Word(Pattern.compile("value"));

  private final List<Text> cells;
  private final List<Heading> headings;
  private final LogOptions options;
  private final Vendor vendor;
  private final Map<Role, List<Integer>> columns = new EnumMap<>(Role.class);
  private final Set<Integer> claimed = new HashSet<>();

  Header(List<Text> cells, LogOptions options) {
    this.cells = cells;
    this.headings = cells.stream().map(cell -> Heading.of(cell.value())).toList();
    this.options = options;
    this.vendor = Vendor.of(headings);
    for (Role role : Role.NAMED) {
      options.column(role).ifPresent(name -> claim(role, named(name.value().strip())));
    }
    vendor.columns().forEach(this::claimByWords);
    Vendor.PLAIN.columns().forEach(this::claimByWords);
    if (!options.needsCurrent()) {
      claimByWords(Role.VOLTAGE, List.of(VALUE));
    }
  }

  /** By the whole heading, or else by that without its unit, or else by its number. */
  private List<Integer> named(String name) {
    List<Integer> found = where(i -> cells.get(i).value().equalsIgnoreCase(name));
    if (found.isEmpty() && !Heading.letters(name).isEmpty()) {
      found = where(i -> headings.get(i).name().equals(Heading.letters(name)));
    }
    return found.isEmpty() ? where(i -> name.equals(String.valueOf(i + 1)) && isWord(i)) : found;
  }

  private void claimByWords(Role role, List<Vendor.Word> words) {
    if (!has(role) && options.column(role).isEmpty()) {
      List<Integer> found =
          words.stream()
              .flatMap(word -> where(i -> word.matches(headings.get(i))).stream())
              .filter(i -> !claimed.contains(i) && !(role == Role.TIME && isDegrees(i)))
              .distinct()
              .toList();
      claim(role, found);
    }
  }

  /** "T" is a time or a temperature, as its unit says. */
  private boolean isDegrees(int column) {
    return Scale.of(headings.get(column).unitName(), Role.TEMPERATURE).isPresent();
  }

  private void claim(Role role, List<Integer> found) {
    columns.put(role, found);
    claimed.addAll(found);
  }

  private List<Integer> where(Predicate<Integer> test) {
    return IntStream.range(0, cells.size()).boxed().filter(test).toList();
  }

  private boolean isWord(int column) {
    String name = headings.get(column).name();
    return !name.isEmpty() && Character.isLetter(name.charAt(0));
  }

  /** The roles that it would need to be a log's header. */
  List<Role> missing() {
    return Role.NAMED.stream()
        .filter(
            role ->
                !has(role)
                    && (options.column(role).isPresent()
                        || role == Role.VOLTAGE
                        || (role == Role.CURRENT && options.needsCurrent())
                        || (role == Role.TIME && !has(Role.DATE))))
        .toList();
  }

  /** How much it looks like a header, to choose the row that a refusal speaks of. */
  int likeness() {
    return 1000 * (Role.NAMED.size() - missing().size())
        + Math.min(999, where(this::isWord).size());
  }

  /** Says what is missing, and how to name it. */
  BadInputException refusal() {
    List<String> names =
        where(this::isWord).stream().map(i -> Spelling.quote(cells.get(i).value())).toList();
    for (Role role : missing()) {
      Optional<Text> wanted = options.column(role);
      if (wanted.isPresent()) {
        String name = wanted.get().value();
        return cells
            .get(0)
            .error(
                "--column %s: there is no column %s%s"
                    .formatted(
                        role.key(),
                        Spelling.quote(name),
                        Spelling.suggest(name, cells.stream().map(Text::value).toList())));
      }
    }
    List<String> keys = missing().stream().map(Role::key).toList();
    if (names.size() < 2) {
      return cells
          .get(0)
          .error(
              "found no header of a log; head the columns as in \"Test Time / s,Voltage / V,Current / A\"");
    }
    return cells
        .get(0)
        .error(
            "found no column of %s among %s%s; say which it is with %s"
                .formatted(
                    String.join(" or ", keys),
                    String.join(", ", names.subList(0, Math.min(12, names.size()))),
                    names.size() > 12 ? ", …" : "",
                    keys.stream()
                        .map(key -> "--column " + key + "=NAME")
                        .collect(Collectors.joining(" "))));
  }

  boolean has(Role role) {
    return !all(role).isEmpty();
  }

  /** The columns that could play a role, the likeliest first. */
  List<Integer> all(Role role) {
    return columns.getOrDefault(role, List.of());
  }

  /** The likeliest, or -1. */
  int index(Role role) {
    return has(role) ? all(role).get(0) : -1;
  }

  /** The likeliest of a role that must not be mistaken. Two of one name are refused. */
  int only(Role role) {
    List<Integer> found = all(role);
    if (found.size() > 1
        && headings.get(found.get(0)).equals(headings.get(found.get(1)))
        && cells.get(found.get(0)).value().equalsIgnoreCase(cells.get(found.get(1)).value())) {
      throw cells
          .get(found.get(1))
          .error(
              "columns %s and %s could both be the %s; choose by number, as in --column %3$s=%1$s"
                  .formatted(found.get(0) + 1, found.get(1) + 1, role.key()));
    }
    return index(role);
  }

  /** How many empty cells stand before the first heading. */
  int indent() {
    return (int) cells.stream().takeWhile(cell -> cell.value().isEmpty()).count();
  }

  Vendor vendor() {
    return vendor;
  }

  List<Text> cells() {
    return cells;
  }

  Heading heading(int column) {
    return column < headings.size() ? headings.get(column) : Heading.of("");
  }

  /** A heading as messages show it. */
  String quoted(int column) {
    return Spelling.quote(cells.get(column).value());
  }
}
