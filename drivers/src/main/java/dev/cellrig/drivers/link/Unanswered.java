package dev.cellrig.drivers.link;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The requests whose replies may still come. A unit answers in order or not at all, so each reply
 * is credited to the oldest request that it fits, and a late one is never taken for a newer one's.
 * A request is written off once its unit has answered a later one, or has spoken and then stayed
 * silent for longer than it had been late.
 */
final class Unanswered {
  private static final int MOST = 1024;
  private static final int MOST_TIMEOUTS_TO_LAPSE = 4;

  /** A whole reply, and the request that it is credited to. */
  static final class Reply {
    final Sent sent;
    final byte[] bytes;

    Reply(Sent sent, byte[] bytes) {
      this.sent = sent;
      this.bytes = bytes;
    }
  }

  private final List<Sent> oldestFirst = new ArrayList<>();

  void add(Sent sent) {
    if (oldestFirst.size() == MOST) {
      oldestFirst.remove(0);
    }
    oldestFirst.add(sent);
  }

  /** Takes the first whole reply out of the inbox, whose last byte came at {@code heardAt}. */
  @Nullable Reply take(Inbox inbox, long heardAt, long silentNanos) {
    for (int from = 0; from < inbox.size(); from++) {
      for (Sent sent : oldestFirst) {
        if ((from > 0 && sent.isPlain()) || silentNanos < sent.request.closingSilenceNanos()) {
          continue;
        }
        int length = sent.request.match(inbox.data(), from, inbox.size());
        if (length > 0) {
          Sent owner = sent.isPlain() ? oldestOf(sent) : sent;
          credit(owner, heardAt);
          return new Reply(owner, inbox.take(from, length));
        }
      }
    }
    return null;
  }

  private Sent oldestOf(Sent sent) {
    return oldestFirst.stream().filter(other -> other.unit == sent.unit).findFirst().orElse(sent);
  }

  private void credit(Sent owner, long now) {
    oldestFirst.subList(0, oldestFirst.indexOf(owner) + 1).removeIf(s -> s.unit == owner.unit);
    for (Sent sent : oldestFirst) {
      if (sent.unit == owner.unit) {
        outlive(sent, now, now - owner.at);
      }
    }
  }

  private static void outlive(Sent sent, long now, long lateNanos) {
    long silence = Math.max(sent.allowedNanos, lateNanos + sent.allowedNanos / 2);
    long lapsesAt = now + Math.min(silence, MOST_TIMEOUTS_TO_LAPSE * sent.allowedNanos);
    if (!sent.outlived || lapsesAt - sent.lapsesAt > 0) {
      sent.lapsesAt = lapsesAt;
    }
    sent.outlived = true;
  }

  /** Notes that bytes were dropped. The rest of a plain reply would look like a whole one. */
  void tear() {
    for (Sent sent : oldestFirst) {
      if (sent.isPlain()) {
        sent.torn = true;
      }
    }
  }

  /** When a request can go out without its reply being in doubt, or with no hope of better. */
  long clearAt(Sent next, long now) {
    oldestFirst.removeIf(sent -> sent.outlived && now - sent.lapsesAt >= 0);
    long wait = 0;
    for (Sent sent : oldestFirst) {
      if (sent.holdsBack(next)) {
        wait = Math.max(wait, (sent.outlived ? sent.lapsesAt : sent.deadline()) - now);
      }
    }
    return now + wait;
  }
}
