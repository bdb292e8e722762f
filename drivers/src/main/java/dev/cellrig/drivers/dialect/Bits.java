package dev.cellrig.drivers.dialect;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.cellrig.drivers.profile.Point;
import dev.cellrig.drivers.profile.RawType;
import dev.cellrig.drivers.profile.Value;
import dev.cellrig.scenarios.input.Spelling;

/** What the binary protocols share: a point's value to bits and back. */
final class Bits {
  private Bits() {}

  static Value number(Point point, double raw) {
    return new Value(point.coding().decode(raw), "");
  }

  static Value text(byte[] bytes) {
    return new Value(Double.NaN, Spelling.oneLine(new String(bytes, US_ASCII)).strip());
  }

  /** Refuses a value that would wrap around or be clipped. */
  static long of(Point point, RawType type, double value) throws InstrumentException {
    double raw = point.coding().encode(value);
    if (!type.holds(raw)) {
      throw new InstrumentException(point.name() + " cannot hold " + point.coding().show(value));
    }
    return type.toBits(raw);
  }
}
