package dev.cellrig.drivers.dialect;

import dev.cellrig.drivers.link.Address;
import dev.cellrig.drivers.link.Link;
import dev.cellrig.drivers.link.LinkException;
import dev.cellrig.drivers.profile.Access;
import dev.cellrig.drivers.profile.Coding;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.LinkRules;
import dev.cellrig.drivers.profile.Point;
import dev.cellrig.drivers.profile.RawType;
import dev.cellrig.drivers.profile.Value;
import dev.cellrig.drivers.text.TextClient;
import dev.cellrig.scenarios.input.Spelling;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Points as SCPI, or as other commands in text. Numbers have a decimal point in every locale. */
final class TextDialect implements Dialect {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]+)?");

  private final TextClient client;
  private final LinkRules rules;
  private final Queries queries;

  TextDialect(Link link, Address address, InstrumentProfile profile) {
    this.rules = profile.link();
    this.client =
        new TextClient(
            link,
            address,
            rules.pacing(),
            address.form().isSerial() ? rules.serialTerminator() : rules.terminator());
    this.queries = new Queries(client, profile);
  }

  @Override
  public Map<Point, Value> read(Collection<Point> points) throws IOException {
    Map<String, String> replies = new HashMap<>();
    Map<Point, Value> values = new HashMap<>();
    for (Point point : points) {
      Access.Line line = (Access.Line) point.access();
      String reply = replies.get(line.query());
      if (reply == null) {
        reply = queries.ask(line.query(), line.replyBytes());
        replies.put(line.query(), reply);
      }
      values.put(point, decode(point, line, reply));
    }
    return values;
  }

  private static Value decode(Point point, Access.Line line, String reply) throws LinkException {
    if (line.type() == RawType.U8) {
      return Bits.number(point, reply.charAt(0));
    }
    String[] fields = line.field() == 0 ? new String[] {reply} : reply.split(",", -1);
    String text = line.field() > fields.length ? "" : fields[Math.max(0, line.field() - 1)].strip();
    if (line.type() == RawType.TEXT) {
      return new Value(Double.NaN, Spelling.oneLine(text));
    }
    double state = point.coding().decode(text.replace("\"", ""));
    if (!Double.isNaN(state)) {
      return new Value(state, "");
    }
    if (!NUMBER.matcher(text).matches()) {
      throw new LinkException(
          LinkException.Kind.GARBLED,
          "the reply to "
              + line.query()
              + " is "
              + Spelling.quote(reply)
              + ", which is no value of "
              + point.name());
    }
    return Bits.number(point, Double.parseDouble(text));
  }

  @Override
  public double write(Point point, double value) throws IOException {
    Access.Line line = (Access.Line) point.access();
    Optional<Coding.State> state = point.coding().state(value);
    if (state.isPresent()) {
      send(line.command().replace("{}", state.get().spellings().get(0)));
      return value;
    }
    double raw = point.coding().encode(value);
    if (!Double.isFinite(raw)) {
      throw new InstrumentException(point.name() + " cannot be set to what is no number");
    }
    BigDecimal rounded = BigDecimal.valueOf(raw).setScale(line.decimals(), RoundingMode.HALF_EVEN);
    String digits = rounded.toPlainString();
    if (line.width() > 0 && (digits.length() > line.width() || raw < 0)) {
      throw new InstrumentException(point.name() + " cannot hold " + point.coding().show(value));
    }
    send(
        line.command()
            .replace("{}", "0".repeat(Math.max(0, line.width() - digits.length())) + digits));
    return point.coding().decode(rounded.doubleValue());
  }

  @Override
  public void send(String command) throws IOException {
    client.send(command, rules.settingGapMicros());
    if (rules.confirm().isEmpty()) {
      return;
    }
    String reply = queries.ask(rules.confirm(), 0);
    // Anything else is the reply to another query.
    if (rules.confirm().equalsIgnoreCase("*OPC?") && !reply.matches("[+0]?1")) {
      throw new LinkException(
          LinkException.Kind.GARBLED,
          "the reply to *OPC? is " + Spelling.quote(reply) + " and not 1");
    }
  }

  @Override
  public String query(String command) throws IOException {
    return queries.ask(command, 0);
  }
}
