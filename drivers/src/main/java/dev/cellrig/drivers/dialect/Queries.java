package dev.cellrig.drivers.dialect;

import dev.cellrig.drivers.link.LinkException;
import dev.cellrig.drivers.profile.Access;
import dev.cellrig.drivers.profile.IdentityRule;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.Value;
import dev.cellrig.drivers.text.TextClient;
import java.util.Optional;

/**
 * Keeps text queries in step with their replies, which carry no identifier. Once a reply may still
 * be on its way, however late, nothing more is asked until the instrument has been asked who it is
 * and has said so: it answers in order, and its name cannot be taken for a reading.
 */
final class Queries {
  private static final int MOST_ROUNDS = 12;
  private static final int MOST_OWED = 6;

  private final TextClient client;
  private final Optional<IdentityRule> marker;
  private boolean inStep = true;

  /** How many answers to the marker may still come. */
  private int owed;

  /** Without an identity in text, there is only the link's own wait for a late reply. */
  Queries(TextClient client, InstrumentProfile profile) {
    this.client = client;
    this.marker =
        profile.identity().stream()
            .filter(rule -> !rule.contains().isEmpty() && line(rule).field() == 0)
            .findFirst();
  }

  private static Access.Line line(IdentityRule rule) {
    return (Access.Line) rule.point().access();
  }

  String ask(String command, int replyBytes) throws LinkException {
    if (marker.isEmpty()) {
      return client.query(command, replyBytes);
    }
    if (command.equals(line(marker.get()).query())) {
      return askMarker();
    }
    for (int round = 0; round < 3; round++) {
      if (!inStep) {
        getInStep();
      }
      long sentBefore = client.queriesSent();
      inStep = false;
      String reply = client.query(command, replyBytes);
      if (!isMarker(reply)) {
        // If it was asked again, either reply is its own, but the other may yet follow.
        inStep = client.queriesSent() == sentBefore + 1;
        owed = 0;
        return reply;
      }
      owed = Math.max(0, owed - 1);
    }
    throw outOfStep();
  }

  /** Answers that were owed from before prove nothing, so it takes one more than those. */
  private void getInStep() throws LinkException {
    int needed = Math.min(owed, MOST_OWED) + 1;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (isMarker(askMarker()) && --needed == 0) {
        inStep = true;
        return;
      }
    }
    throw outOfStep();
  }

  private String askMarker() throws LinkException {
    Access.Line line = line(marker.orElseThrow());
    long sentBefore = client.queriesSent();
    try {
      String reply = client.query(line.query(), line.replyBytes());
      owed -= isMarker(reply) ? 1 : 0;
      return reply;
    } finally {
      owed += (int) (client.queriesSent() - sentBefore);
    }
  }

  private boolean isMarker(String reply) {
    return marker.orElseThrow().accepts(new Value(Double.NaN, reply));
  }

  private static LinkException outOfStep() {
    return new LinkException(
        LinkException.Kind.GARBLED, "its replies are out of step with the queries");
  }
}
