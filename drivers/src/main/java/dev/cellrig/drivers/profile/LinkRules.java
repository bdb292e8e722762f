package dev.cellrig.drivers.profile;

import dev.cellrig.drivers.link.Address;
import dev.cellrig.drivers.link.Pacing;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.yaml.Fields;
import dev.cellrig.scenarios.yaml.Node;
import java.util.List;

/**
 * How an instrument's link behaves.
 *
 * @param periodMicros the shortest period at which it can be polled and set
 * @param networkPeriodMicros the shortest at which it can be polled over TCP
 * @param settleMicros how long its current may take to follow a command
 * @param seamless whether it can change mode with its output on
 * @param bridgeRegisters how many unused registers a block read may span
 * @param wordCoils whether at unit 0 it gives a coil as a whole word, as an EA does
 * @param terminator ends each text command; empty if nothing does
 * @param confirm a query that follows each text setting, such as {@code *OPC?}; or empty
 * @param settingGapMicros the silence after each text setting
 */
public record LinkRules(
    Address.Defaults defaults,
    Pacing pacing,
    long periodMicros,
    long networkPeriodMicros,
    long settleMicros,
    boolean seamless,
    int bridgeRegisters,
    boolean wordCoils,
    String terminator,
    String serialTerminator,
    String confirm,
    long settingGapMicros) {

  private static final long MOST_TIMEOUT_MICROS = 10 * Micros.PER_SECOND;

  static LinkRules read(Fields file) {
    Fields link =
        file.section(
            "link",
            List.of(
                "baud",
                "framing",
                "flow",
                "unit",
                "gap",
                "timeout",
                "rate",
                "network_rate",
                "settle",
                "seamless",
                "bridge",
                "word_coils",
                "terminator",
                "serial_terminator",
                "confirm",
                "setting_gap"));
    String terminator = link.optional("terminator", LinkRules::terminator).orElse("\n");
    long periodMicros = link.optional("rate", LinkRules::period).orElse(100_000L);
    return new LinkRules(
        new Address.Defaults(
            link.optional("baud", node -> Fields.count(node.text(), 50, 12_000_000)).orElse(9600),
            link.optional("framing", node -> Address.framing(node.text())).orElse("8N1"),
            link.optional("flow", node -> Fields.choice(node.text(), Address.Flow.values()))
                .orElse(Address.Flow.NONE),
            link.optional("unit", node -> Fields.count(node.text(), 0, 255)).orElse(1)),
        new Pacing(micros(link, "gap", 0), Math.max(1000, micros(link, "timeout", 300_000))),
        periodMicros,
        Math.min(
            periodMicros, link.optional("network_rate", LinkRules::period).orElse(periodMicros)),
        micros(link, "settle", 100_000),
        link.optional("seamless", Fields::flag).orElse(false),
        link.optional("bridge", node -> Fields.count(node.text(), 0, 100)).orElse(0),
        link.optional("word_coils", Fields::flag).orElse(false),
        terminator,
        link.optional("serial_terminator", LinkRules::terminator).orElse(terminator),
        link.optional("confirm", PointKeys::command).orElse(""),
        micros(link, "setting_gap", 0));
  }

  private static long micros(Fields link, String key, long otherwise) {
    return link.optional(
            key,
            node -> {
              long micros = Micros.of(node.notNegative(Dimension.TIME));
              if (micros > MOST_TIMEOUT_MICROS) {
                throw node.text().error("this passes the limit of 10 s");
              }
              return micros;
            })
        .orElse(otherwise);
  }

  private static String terminator(Node node) {
    return Fields.choice(node.text(), List.of("LF", "CRLF", "CR", "none"))
        .replace("CR", "\r")
        .replace("LF", "\n")
        .replace("none", "");
  }

  private static long period(Node rate) {
    return Micros.duration(1 / rate.positive(Dimension.FREQUENCY), rate.text());
  }
}
