package dev.cellrig.drivers.link;

import static dev.cellrig.drivers.link.LinkException.Kind.GARBLED;
import static dev.cellrig.drivers.link.LinkException.Kind.SILENT;
import static dev.cellrig.drivers.link.LinkException.Kind.UNREACHABLE;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** Requests and their replies on one line: deadlines, tries and echoes. */
final class Exchanges {
  private static final int TRIES = 3;

  /** How long an urgent job leaves a unit on a bus to begin its reply, lest the two collide. */
  private static final long TURNAROUND_NANOS = 50_000_000;

  /** After so many timeouts with not a byte between them, a socket is taken for dead. */
  private static final int MOST_SILENCES = 4;

  /** The injected faults of each unit. Any thread may set them. */
  final Map<Integer, List<Disturbance>> disturbances = new ConcurrentHashMap<>();

  boolean spared;

  private final Connection connection;
  private final Turn turn;
  private final Address line;
  private final Line traffic;

  /** The units that may yet act on a normal job's write. */
  private final BitSet unconfirmed = new BitSet();

  private long calls;
  private int number;
  private int silences;
  private boolean seenEchoing;

  Exchanges(Connection connection, Turn turn, Address line) {
    this.connection = connection;
    this.turn = turn;
    this.line = line;
    this.traffic = new Line(connection, turn, line.byteNanos());
  }

  <T> T exchange(Address to, Pacing pacing, IntFunction<Request<T>> requests) throws LinkException {
    long call = ++calls;
    for (int tries = 1; ; tries++) {
      number = (number + 1) & 0xFFFF;
      Request<T> request = requests.apply(number);
      long allowed =
          pacing.timeoutMicros() * 1000
              + (request.bytes().length + request.replyBytes()) * line.byteNanos()
              + request.closingSilenceNanos();
      Sent sent = new Sent(request, call, to.unit(), turn.isUrgent(), allowed);
      traffic.clear(pacing, sent);
      try {
        return request.decode(
            sent.urgent || spared || disturbances.isEmpty()
                ? attempt(to, pacing, sent)
                : disturbed(to, pacing, sent));
      } catch (LinkException e) {
        boolean curable = e.kind() == SILENT || e.kind() == GARBLED || e.kind() == UNREACHABLE;
        if (!curable
            || tries == TRIES
            || sent.urgent
            || request.effect() == Request.Effect.SINGLE_WRITE) {
          throw e;
        }
      }
    }
  }

  void send(Address to, Pacing pacing, byte[] bytes, long quietMicros) throws LinkException {
    traffic.clear(pacing, null);
    long start = System.nanoTime();
    long wireNanos = bytes.length * line.byteNanos();
    long deadline = start + pacing.timeoutMicros() * 1000 + wireNanos;
    noteWrite(to);
    traffic.send(bytes, deadline, quietMicros * 1000);
    if (to.echo()) {
      awaitEcho(bytes, deadline, start + wireNanos + TURNAROUND_NANOS);
    }
  }

  private byte[] disturbed(Address to, Pacing pacing, Sent sent) throws LinkException {
    Disturbance.Attempt whole = () -> attempt(to, pacing, sent);
    for (Disturbance fault : disturbances.getOrDefault(to.unit(), List.of())) {
      Disturbance.Attempt inner = whole;
      whole = () -> fault.befall(inner, sent.allowedNanos, turn);
    }
    return whole.run();
  }

  private byte[] attempt(Address to, Pacing pacing, Sent sent) throws LinkException {
    Request<?> request = sent.request;
    byte[] bytes = request.bytes();
    sent.at = System.nanoTime();
    boolean bus = to.echo() || request.framing() == Request.Framing.CHECKED;
    long busNanos = (bytes.length + request.replyBytes()) * line.byteNanos() + TURNAROUND_NANOS;
    long yieldAt = sent.at + (bus ? busNanos : 0);
    if (sent.isWrite()) {
      noteWrite(to);
    }
    traffic.expect(sent);
    traffic.send(bytes, sent.deadline(), 0);
    if (to.echo() || (seenEchoing && request.mirrored())) {
      awaitEcho(bytes, sent.deadline(), yieldAt);
    }
    boolean watchForEcho = !to.echo() && !request.mirrored();
    boolean doubt = false;
    boolean more = true;
    while (true) {
      if (watchForEcho && traffic.inbox().has(bytes, 0)) {
        throw echoing(bytes);
      }
      for (Unanswered.Reply reply = traffic.reply(); reply != null; reply = traffic.reply()) {
        boolean fits = request.match(reply.bytes, 0, reply.bytes.length) > 0;
        if (fits && reply.sent.answers(sent)) {
          silences = 0;
          seenEchoing &= !watchForEcho;
          if (reply.sent.call == sent.call) {
            unconfirmed.clear(to.unit());
          }
          return reply.bytes;
        }
        doubt |= fits;
      }
      if (!more) {
        throw timeout(pacing, sent, watchForEcho, doubt);
      }
      more = listen(sent.deadline(), yieldAt);
    }
  }

  /** Waits for input, and tells whether time is left. It looks once more after the deadline. */
  private boolean listen(long deadline, long yieldAt) throws LinkException {
    long now = System.nanoTime();
    turn.checkOpen();
    if (now - yieldAt >= 0) {
      turn.check();
    }
    traffic.listen(turn.isOvertaken() && deadline - yieldAt > 0 ? yieldAt : deadline);
    return deadline - now > 0;
  }

  private void awaitEcho(byte[] bytes, long deadline, long yieldAt) throws LinkException {
    Inbox inbox = traffic.inbox();
    boolean more = true;
    while (inbox.indexOf(bytes) < 0) {
      if (!more) {
        throw new LinkException(
            inbox.size() == 0 ? SILENT : GARBLED,
            "the request did not come back as its echo; if the adapter does not echo,"
                + " remove echo=true from the address");
      }
      more = listen(deadline, yieldAt);
    }
    inbox.cut(inbox.indexOf(bytes), bytes.length);
  }

  private LinkException echoing(byte[] bytes) {
    seenEchoing = true;
    traffic.inbox().cut(traffic.inbox().indexOf(bytes), bytes.length);
    return new LinkException(
        GARBLED, "the line sends each request back; add echo=true to the address");
  }

  private LinkException timeout(Pacing pacing, Sent sent, boolean watchForEcho, boolean doubt) {
    silences = traffic.heardAt() - sent.at > 0 ? 0 : silences + 1;
    // On a new connection an "off" could overtake an "on" that the old one still holds.
    if (silences >= MOST_SILENCES && !line.form().isSerial() && unconfirmed.isEmpty()) {
      silences = 0;
      connection.abort();
    }
    Inbox inbox = traffic.inbox();
    if (watchForEcho && inbox.indexOf(sent.request.bytes()) >= 0) {
      return echoing(sent.request.bytes());
    }
    if (doubt) {
      return new LinkException(GARBLED, "a reply came that may belong to an earlier request");
    }
    return inbox.size() > 0
        ? new LinkException(GARBLED, sent.request.explain(inbox.copy()))
        : new LinkException(SILENT, "no reply in " + pacing.timeoutMicros() / 1000 + " ms");
  }

  private void noteWrite(Address to) {
    if (!turn.isUrgent()) {
      unconfirmed.set(to.unit());
    }
  }
}
