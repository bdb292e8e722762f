package dev.cellrig.drivers.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.cellrig.drivers.link.Address;
import dev.cellrig.drivers.link.Link;
import dev.cellrig.drivers.link.LinkException;
import dev.cellrig.drivers.link.Pacing;

/** One instrument that speaks text in ISO-8859-1, to be called from jobs of its link. */
public final class TextClient {
  private final Link link;
  private final Address to;
  private final Pacing pacing;
  private final String terminator;
  private long queriesSent;

  /** The terminator ends each command, and may be empty. */
  public TextClient(Link link, Address address, Pacing pacing, String terminator) {
    this.link = link;
    this.to = address;
    this.pacing = pacing;
    this.terminator = terminator;
  }

  /**
   * Asks, up to three times.
   *
   * @param replyBytes the reply's length, beyond which bytes are discarded; or 0 for a reply that
   *     ends with its line, or with silence where there is no terminator, and is given stripped
   */
  public String query(String command, int replyBytes) throws LinkException {
    if (replyBytes < 0) {
      throw new IllegalArgumentException("no reply has " + replyBytes + " bytes");
    }
    Query query = new Query(encode(command), terminator, replyBytes, to.byteNanos());
    return link.exchange(
        to,
        pacing,
        number -> {
          queriesSent++;
          return query;
        });
  }

  /** How many queries have been tried, counting each repeat. */
  public long queriesSent() {
    return queriesSent;
  }

  /** Sends once what gets no reply. The link then stays quiet, even for an urgent job. */
  public void send(String command, long quietMicros) throws LinkException {
    link.send(to, pacing, encode(command), quietMicros);
  }

  private byte[] encode(String command) {
    // A second line could bring a second reply, which the next query would take for its own.
    if (command.isEmpty() || command.chars().anyMatch(c -> c == '\n' || c == '\r' || c > 0xFF)) {
      throw new IllegalArgumentException("a command is one line of ISO-8859-1: " + command);
    }
    return (command + terminator).getBytes(ISO_8859_1);
  }
}
