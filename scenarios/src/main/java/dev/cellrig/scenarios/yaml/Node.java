package dev.cellrig.scenarios.yaml;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Quantity;
import java.util.List;
import java.util.Map;

/** A value in a YAML file. The accessors refuse a value of another shape. */
public sealed interface Node {

  Position at();

  /** A single value. An absent one, as after {@code key:}, is empty text. */
  record Scalar(Text content) implements Node {
    @Override
    public Position at() {
      return content.start();
    }
  }

  /** A list. */
  record Sequence(Position at, List<Node> items) implements Node {}

  /** Keys with their values, in the file's order. */
  record Mapping(Position at, Map<String, Entry> entries) implements Node {}

  /** A key and its value. */
  record Entry(Text key, Node value) {}

  /** The text of a single value that is not empty. */
  default Text text() {
    if (this instanceof Scalar scalar && !scalar.content().value().isBlank()) {
      return scalar.content();
    }
    throw notA("a single value");
  }

  /** The items of a list. */
  default List<Node> list() {
    if (this instanceof Sequence sequence) {
      return sequence.items();
    }
    throw notA("a list, with \"- \" before each item or in [brackets]");
  }

  /** The items of a list, or this value as the only item. */
  default List<Node> oneOrMore() {
    return this instanceof Sequence sequence ? sequence.items() : List.of(this);
  }

  /** As {@link #oneOrMore}, where an empty list would drop what the key is there for. */
  default List<Node> atLeastOne() {
    if (oneOrMore().isEmpty()) {
      throw new BadInputException(at(), "this list is empty; add a value");
    }
    return oneOrMore();
  }

  /** The entries of a map. */
  default Mapping mapping() {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    throw notA("keys with values, as in \"key: value\"");
  }

  /** The SI value of a quantity of one dimension. */
  default double quantity(Dimension dimension) {
    return Quantity.parse(text(), dimension);
  }

  /** The SI value of a quantity that must be above zero. */
  default double positive(Dimension dimension) {
    double value = quantity(dimension);
    if (value <= 0) {
      throw text().error("this must be above zero");
    }
    return value;
  }

  /** The SI value of a quantity that must be zero or more. */
  default double notNegative(Dimension dimension) {
    double value = quantity(dimension);
    if (value < 0) {
      throw text().error("this cannot be negative");
    }
    return value;
  }

  private BadInputException notA(String wanted) {
    String found;
    if (this instanceof Scalar scalar) {
      String value = scalar.content().value();
      found = value.isBlank() ? "nothing" : Spelling.quote(value);
    } else {
      found =
          this instanceof Sequence ? "a list" : "keys with values; quote text that holds \": \"";
    }
    return new BadInputException(at(), "expected " + wanted + ", but found " + found);
  }
}
