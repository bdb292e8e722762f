package dev.cellrig.drivers.profile;

import dev.cellrig.scenarios.expression.Scope;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Quantity;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads one entry of a profile's {@code points}. */
final class PointKeys {
  private static final List<String> CODING_KEYS =
      List.of(
          "type",
          "scale",
          "offset",
          "decimal_places",
          "mask",
          "negative_when",
          "states",
          "optional",
          "repeatable",
          "read_back");
  private static final List<String> TABLES = List.of("holding", "input", "coil", "discrete");
  private static final int FRAME_DATA_START = 3;
  private static final int FRAME_DATA_END = 25;

  private final InstrumentProfile.Protocol protocol;
  private final Scope constants;
  private final Problems problems;

  PointKeys(InstrumentProfile.Protocol protocol, Scope constants, Problems problems) {
    this.protocol = protocol;
    this.constants = constants;
    this.problems = problems;
  }

  Point read(Node.Entry entry) {
    List<String> own =
        switch (protocol) {
          case MODBUS, ESMC ->
              List.of("holding", "input", "coil", "discrete", "length", "word_order", "function");
          case SCPI -> List.of("query", "command", "field", "reply_bytes", "decimals", "width");
          case FRAMES -> List.of("read", "write", "at", "length");
        };
    Fields fields =
        new Fields(
            entry.value().mapping(),
            problems,
            Stream.concat(own.stream(), CODING_KEYS.stream()).toList());
    Access access =
        switch (protocol) {
          case MODBUS, ESMC -> modbus(fields);
          case SCPI -> line(fields);
          case FRAMES -> frame(fields);
        };
    Coding coding = coding(fields);
    boolean readable =
        !(access instanceof Access.Line line && line.query().isEmpty())
            && !(access instanceof Access.Frame frame && frame.read() < 0);
    return new Point(
        entry.key().value(),
        access,
        coding,
        readable && fields.optional("read_back", Fields::flag).orElse(true),
        isWritable(access) && coding.mask() == 0,
        fields.optional("optional", Fields::flag).orElse(false),
        fields.optional("repeatable", Fields::flag).orElse(true));
  }

  private static boolean isWritable(Access access) {
    return (access instanceof Access.Registers registers
            && !registers.input()
            && registers.type() != RawType.TEXT)
        || (access instanceof Access.Bit bit && !bit.discrete())
        || (access instanceof Access.Line line && !line.command().isEmpty())
        || (access instanceof Access.Frame frame
            && frame.write() >= 0
            && frame.type() != RawType.TEXT);
  }

  private Access modbus(Fields fields) {
    List<String> tables = TABLES.stream().filter(fields::has).toList();
    if (tables.size() != 1) {
      throw new BadInputException(
          fields.at(), "give the point's address under one of: " + String.join(", ", TABLES));
    }
    String table = tables.get(0);
    int address = address(fields.node(table).orElseThrow(), table);
    if (table.equals("coil") || table.equals("discrete")) {
      return new Access.Bit(table.equals("discrete"), address);
    }
    RawType type = type(fields, RawType.U16);
    if (type == RawType.U8) {
      throw new BadInputException(
          fields.at("type"), "a register has 16 bits; use u16 with a \"mask\"");
    }
    int count =
        type == RawType.TEXT
            ? fields.required("length", n -> Fields.count(n.text(), 1, 125)).orElse(1)
            : type.bytes() / 2;
    if (address + count > 0x10000) {
      throw new BadInputException(fields.at(table), "this reaches past the last register, 65535");
    }
    return new Access.Registers(
        table.equals("input"),
        address,
        count,
        type,
        choice(fields, "word_order", "high_first", "low_first"),
        choice(fields, "function", "6", "16"));
  }

  /** Whether a key has the second of its two values. */
  private static boolean choice(Fields fields, String key, String usual, String other) {
    return fields
        .optional(key, node -> Fields.choice(node.text(), List.of(usual, other)))
        .filter(other::equals)
        .isPresent();
  }

  /** Manuals often call holding register 0 "40001", and it would then be silently the wrong one. */
  private int address(Node node, String table) {
    Text text = node.text();
    int first =
        Map.of("holding", 40_001, "input", 30_001, "discrete", 10_001).getOrDefault(table, -1);
    if (text.value().matches("[0-9]{5,6}") && first > 0) {
      int number = Integer.parseInt(text.value());
      int offset = number - (number > 99_999 ? (first - 1) * 10 + 1 : first);
      if (offset >= 0 && offset < (number > 99_999 ? 65_536 : 9_999)) {
        throw text.error(
            "addresses here are those on the wire, from 0: a manual's %s is %s; if %s really is the wire's, write it in hexadecimal"
                .formatted(number, offset, number));
      }
    }
    return (int) whole(constantOrHex(text), text, 0xFFFF);
  }

  private double constantOrHex(Text text) {
    return text.value().matches("0[xX][0-9A-Fa-f]{1,8}")
        ? (double) Long.parseLong(text.value().substring(2), 16)
        : constants.evaluate(text).in(Dimension.NUMBER, text);
  }

  private static long whole(double value, Text text, long most) {
    if (value < 0 || value > most || value != Math.rint(value)) {
      throw text.error(
          "expected a whole number from 0 to "
              + most
              + ", but found "
              + Spelling.quote(text.value()));
    }
    return (long) value;
  }

  private long whole(Fields fields, String key, long most, long otherwise) {
    return fields
        .optional(key, node -> whole(constantOrHex(node.text()), node.text(), most))
        .orElse(otherwise);
  }

  private Access line(Fields fields) {
    String query = fields.optional("query", PointKeys::command).orElse("");
    String command = fields.optional("command", PointKeys::command).orElse("");
    if (!fields.has("query") && !fields.has("command")) {
      throw new BadInputException(fields.at(), "give the point a \"query\", a \"command\" or both");
    }
    if (!command.isEmpty() && !command.contains("{}")) {
      throw new BadInputException(
          fields.at("command"), "put {} where the value goes, as in \"CURR {}\"");
    }
    String type =
        fields
            .optional("type", node -> Fields.choice(node.text(), List.of("number", "text", "u8")))
            .orElse("number");
    return new Access.Line(
        query,
        command,
        (int) whole(fields, "field", 1000, 0),
        (int) whole(fields, "reply_bytes", 1000, type.equals("u8") ? 1 : 0),
        type.equals("number") ? RawType.F32 : type.equals("u8") ? RawType.U8 : RawType.TEXT,
        (int) whole(fields, "decimals", 9, 3),
        (int) whole(fields, "width", 20, 0));
  }

  /** Text for the wire. A line end in it would make two commands of one. */
  static String command(Node node) {
    if (!node.text().value().matches("[ -~]{1,200}")) {
      throw node.text().error("a command is one line of at most 200 ASCII characters");
    }
    return node.text().value();
  }

  private Access frame(Fields fields) {
    if (!fields.has("read") && !fields.has("write")) {
      throw new BadInputException(
          fields.at(), "give the point's \"read\" command, its \"write\" command or both");
    }
    RawType type = type(fields, RawType.U8);
    int offset = (int) whole(fields, "at", FRAME_DATA_END, FRAME_DATA_START);
    int length =
        type == RawType.TEXT
            ? fields.required("length", n -> Fields.count(n.text(), 1, 22)).orElse(1)
            : type.bytes();
    if (offset < FRAME_DATA_START || offset + length > FRAME_DATA_END) {
      throw new BadInputException(fields.at("at"), "a frame's data lies in bytes 3 to 24");
    }
    return new Access.Frame(
        (int) whole(fields, "read", 0xFF, -1),
        (int) whole(fields, "write", 0xFF, -1),
        offset,
        length,
        type);
  }

  private static RawType type(Fields fields, RawType otherwise) {
    return fields
        .optional("type", node -> Fields.choice(node.text(), RawType.values()))
        .orElse(otherwise);
  }

  private Coding coding(Fields fields) {
    Quantity scale =
        fields.optional("scale", this::scale).orElse(new Quantity(1, Dimension.NUMBER));
    Dimension dimension =
        scale.dimension().matches(Dimension.TEMPERATURE)
            ? Dimension.TEMPERATURE
            : scale.dimension();
    return new Coding(
        dimension,
        scale.value() / Math.pow(10, (double) whole(fields, "decimal_places", 9, 0)),
        fields
            .optional("offset", node -> constants.evaluate(node.text()).in(dimension, node.text()))
            .orElse(0.0),
        whole(fields, "mask", 0xFFFF_FFFFL, 0),
        fields.optional("negative_when", node -> node.text().value()).orElse(""),
        states(fields));
  }

  private Quantity scale(Node node) {
    Quantity scale = constants.evaluate(node.text());
    if (scale.value() == 0) {
      throw node.text().error("a scale of zero would make every reading zero");
    }
    return scale;
  }

  private List<Coding.State> states(Fields fields) {
    List<Coding.State> states = new ArrayList<>();
    for (Node.Entry entry : fields.entries("states")) {
      String name = entry.key().value();
      List<String> spellings =
          entry.value().oneOrMore().stream()
              .map(
                  node ->
                      protocol == InstrumentProfile.Protocol.SCPI
                          ? command(node)
                          : Long.toString(
                              whole(constantOrHex(node.text()), node.text(), 0xFFFF_FFFFL)))
              .toList();
      if (spellings.isEmpty()) {
        throw new BadInputException(
            entry.value().at(), "give what stands for this state on the wire");
      }
      states.add(
          new Coding.State(
              name,
              name.equals("false") ? 0 : name.equals("true") ? 1 : 2 + states.size(),
              spellings));
    }
    return List.copyOf(states);
  }
}
