package dev.cellrig.drivers.dialect;

import dev.cellrig.drivers.frames.FrameClient;
import dev.cellrig.drivers.link.Address;
import dev.cellrig.drivers.link.Link;
import dev.cellrig.drivers.profile.Access;
import dev.cellrig.drivers.profile.LinkRules;
import dev.cellrig.drivers.profile.Point;
import dev.cellrig.drivers.profile.RawType;
import dev.cellrig.drivers.profile.Value;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Points as bytes of 26-byte frames. */
final class FrameDialect implements Dialect {
  private static final int FRAME_BYTES = 26;

  private final FrameClient client;

  FrameDialect(Link link, Address address, LinkRules rules) {
    this.client = new FrameClient(link, address, rules.pacing());
  }

  @Override
  public Map<Point, Value> read(Collection<Point> points) throws IOException {
    Map<Integer, byte[]> replies = new HashMap<>();
    Map<Point, Value> values = new HashMap<>();
    for (Point point : points) {
      Access.Frame place = (Access.Frame) point.access();
      byte[] reply = replies.get(place.read());
      if (reply == null) {
        reply = client.query(place.read());
        replies.put(place.read(), reply);
      }
      byte[] bytes = Arrays.copyOfRange(reply, place.offset(), place.offset() + place.length());
      long bits = 0;
      for (int i = bytes.length - 1; i >= 0; i--) {
        bits = bits << 8 | (bytes[i] & 0xFF);
      }
      values.put(
          point,
          place.type() == RawType.TEXT
              ? Bits.text(bytes)
              : Bits.number(point, place.type().fromBits(bits)));
    }
    return values;
  }

  @Override
  public double write(Point point, double value) throws IOException {
    Access.Frame place = (Access.Frame) point.access();
    long bits = Bits.of(point, place.type(), value);
    byte[] frame = new byte[FRAME_BYTES];
    for (int i = 0; i < place.length(); i++) {
      frame[place.offset() + i] = (byte) (bits >>> (8 * i));
    }
    client.set(place.write(), frame, point.repeatable());
    return point.coding().decode(place.type().fromBits(bits));
  }
}
