package dev.cellrig.drivers.esmc;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.profile.InstrumentProfile;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What an ESMC says of its relays. Bits are as in {@link Relays}.
 *
 * @param failed the relays that its own interlock has given up on
 * @param mode the code of the mode that it is heading for; empty for a plain relay board
 */
public record BoardState(int contacts, int failed, boolean chargeTripped, OptionalInt mode) {
  /** After a relay's name, the point of an input that is wired to its contact. */
  public static final String FEEDBACK = "_closed";

  /** Whether the profile is of a board with an interlock of its own, and not of plain relays. */
  public static boolean hasFirmware(InstrumentProfile profile) {
    return profile.point("contacts").isPresent();
  }

  /** The names of the points that tell it. Without a feedback input, a relay's coil has to do. */
  public static List<String> points(InstrumentProfile profile) {
    return hasFirmware(profile)
        ? List.of("contacts", "failed", "charge_tripped", "mode")
        : Relays.POINTS.stream()
            .map(relay -> profile.point(relay + FEEDBACK).isPresent() ? relay + FEEDBACK : relay)
            .toList();
  }

  /** From the values of those points. */
  public static BoardState of(InstrumentProfile profile, Map<String, Double> values) {
    int[] read =
        points(profile).stream()
            .mapToInt(name -> requireNonNull(values.get(name)).intValue())
            .toArray();
    if (hasFirmware(profile)) {
      return new BoardState(read[0], read[1], read[2] != 0, OptionalInt.of(read[3]));
    }
    return new BoardState(
        IntStream.range(0, read.length).map(relay -> read[relay] == 0 ? 0 : 1 << relay).sum(),
        0,
        false,
        OptionalInt.empty());
  }
}
