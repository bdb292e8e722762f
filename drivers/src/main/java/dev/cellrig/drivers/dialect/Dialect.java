package dev.cellrig.drivers.dialect;

import dev.cellrig.drivers.link.Address;
import dev.cellrig.drivers.link.Link;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.Point;
import dev.cellrig.drivers.profile.Value;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;

/** Points, on a wire. Every method blocks, and runs on the link's thread. */
public interface Dialect {

  /** The dialect of a profile's protocol. */
  static Dialect of(InstrumentProfile profile, Link link, Address address) {
    return switch (profile.protocol()) {
      case MODBUS, ESMC -> new ModbusDialect(link, address, profile);
      case SCPI -> new TextDialect(link, address, profile);
      case FRAMES -> new FrameDialect(link, address, profile.link());
    };
  }

  /**
   * Reads points in as few exchanges as it can. A number is NaN if the instrument says it has none.
   */
  Map<Point, Value> read(Collection<Point> points) throws IOException;

  /** Writes an SI value, and gives the value that it stands for once rounded for the wire. */
  double write(Point point, double value) throws IOException;

  /** Sends a line as it stands. Profiles allow that only where the protocol is text. */
  default void send(String command) throws IOException {
    throw new UnsupportedOperationException(command);
  }

  /** Asks a question in text. */
  default String query(String command) throws IOException {
    throw new UnsupportedOperationException(command);
  }
}
