package dev.cellrig.drivers.link;

import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where an instrument is, as a bench file's {@code connect} gives it.
 *
 * @param place a host, or a serial port's name or path
 * @param port the TCP port; 0 on a serial line
 * @param framing data bits, parity and stop bits, such as {@code 8N1}
 * @param echo whether the line sends every request back, as some RS-485 adapters do
 */
public record Address(
    Form form,
    String place,
    int port,
    int baud,
    String framing,
    Flow flow,
    int unit,
    boolean echo) {

  /** The kinds of link. */
  public enum Form {
    MODBUS_TCP("modbus-tcp://"),
    RTU_TCP("rtu-tcp://"),
    RTU("rtu:"),
    TCP("tcp://"),
    SERIAL("serial:");

    private final String prefix;

    Form(String prefix) {
      this.prefix = prefix;
    }

    public String prefix() {
      return prefix;
    }

    public boolean isSerial() {
      return this == RTU || this == SERIAL;
    }

    public boolean isModbus() {
      return this != TCP && this != SERIAL;
    }
  }

  /** A serial line's flow control. */
  public enum Flow {
    NONE,
    XONXOFF,
    RTSCTS
  }

  /** What an instrument uses as it leaves the factory, for whatever its address leaves out. */
  public record Defaults(int baud, String framing, Flow flow, int unit) {}

  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(\\[[0-9A-Fa-f:.]+\\]|[A-Za-z0-9._-]+):([0-9]+)/?");

  /** Reads an address such as {@code rtu:/dev/ttyUSB0?baud=9600&unit=2}. */
  public static Address parse(Text text, Defaults defaults) {
    String value = text.value();
    Form form =
        Arrays.stream(Form.values())
            .filter(f -> value.regionMatches(true, 0, f.prefix, 0, f.prefix.length()))
            .findFirst()
            .orElseThrow(
                () ->
                    text.error(
                        "unknown kind of link in "
                            + Spelling.quote(value)
                            + Spelling.suggest(
                                value.replaceFirst("(?s)(:/*).*", "$1"),
                                Arrays.stream(Form.values()).map(Form::prefix).toList())));
    int query = value.indexOf('?') < 0 ? value.length() : value.indexOf('?');
    Text where = text.part(form.prefix.length(), query);
    Map<String, Text> options = options(text, query, form);
    String place = where.value().strip();
    int port = 0;
    if (!form.isSerial()) {
      Matcher parts = HOST_AND_PORT.matcher(where.value());
      if (!parts.matches()) {
        throw where.error("expected a host and a port, as in " + form.prefix + "192.168.0.2:502");
      }
      place = parts.group(1);
      port = Fields.count(where.part(parts.start(2), parts.end(2)), 1, 65_535);
    } else if (place.isEmpty()) {
      throw where.error(
          "expected a serial port, as in "
              + form.prefix
              + "/dev/ttyUSB0 or "
              + form.prefix
              + "COM3");
    }
    return new Address(
        form,
        place,
        port,
        option(options, "baud", baud -> Fields.count(baud, 50, 12_000_000), defaults.baud()),
        option(options, "framing", Address::framing, defaults.framing()),
        option(options, "flow", flow -> Fields.choice(flow, Flow.values()), defaults.flow()),
        option(options, "unit", unit -> Fields.count(unit, 0, 255), defaults.unit()),
        option(options, "echo", echo -> Fields.flag(new Node.Scalar(echo)), false));
  }

  /** Reads a framing such as {@code 8N1}. */
  public static String framing(Text text) {
    if (!text.value().matches("(?i)[78][NEO][12]")) {
      throw text.error("expected data bits, parity and stop bits, as in 8N1 or 7E2");
    }
    return text.value().toUpperCase(Locale.ROOT);
  }

  private static Map<String, Text> options(Text text, int query, Form form) {
    List<String> known =
        form.isSerial()
            ? List.of("baud", "unit", "framing", "flow", "echo")
            : List.of("unit", "echo");
    Map<String, Text> options = new HashMap<>();
    Matcher option = Pattern.compile("([^&=]+)=?([^&]*)").matcher(text.value());
    option.region(Math.min(query + 1, text.value().length()), text.value().length());
    while (option.find()) {
      String name = Fields.choice(text.part(option.start(1), option.end(1)), known);
      if (options.put(name, text.part(option.start(2), option.end(2))) != null) {
        throw text.error(option.start(), Spelling.quote(name) + " is given twice; keep one");
      }
    }
    return options;
  }

  private static <T> T option(
      Map<String, Text> options, String name, Function<Text, T> reader, T otherwise) {
    return Optional.ofNullable(options.get(name)).map(reader).orElse(otherwise);
  }

  /** The same instrument at another host and port, or on another serial port. */
  public Address at(String otherPlace, int otherPort) {
    return new Address(form, otherPlace, otherPort, baud, framing, flow, unit, echo);
  }

  /** How long one byte takes on the wire; 0 on a socket. */
  public long byteNanos() {
    if (!form.isSerial()) {
      return 0;
    }
    int parityBits = framing.charAt(1) == 'N' ? 0 : 1;
    int bits = 1 + (framing.charAt(0) - '0') + parityBits + (framing.charAt(2) - '0');
    return bits * 1_000_000_000L / baud;
  }

  /** The socket or serial port as written, without the unit. */
  public String line() {
    return form.isSerial() ? place : place + ":" + port;
  }

  /** As a bench file would give it. */
  @Override
  public String toString() {
    String serial =
        form.isSerial()
            ? "baud="
                + baud
                + "&framing="
                + framing
                + "&flow="
                + flow.name().toLowerCase(Locale.ROOT)
                + "&"
            : "";
    return form.prefix + line() + "?" + serial + "unit=" + unit + (echo ? "&echo=true" : "");
  }
}
