package dev.cellrig.drivers.dialect;

import static java.util.Objects.requireNonNull;

import dev.cellrig.drivers.link.Address;
import dev.cellrig.drivers.link.Link;
import dev.cellrig.drivers.modbus.ModbusClient;
import dev.cellrig.drivers.profile.Access;
import dev.cellrig.drivers.profile.InstrumentProfile;
import dev.cellrig.drivers.profile.LinkRules;
import dev.cellrig.drivers.profile.Point;
import dev.cellrig.drivers.profile.RawType;
import dev.cellrig.drivers.profile.Value;
import dev.cellrig.scenarios.units.Dimension;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Points as Modbus registers and coils. */
final class ModbusDialect implements Dialect {
  private static final int COIL_ON = 0xFF00;

  private final ModbusClient client;
  private final int bridge;
  private final int mostBits;

  ModbusDialect(Link link, Address address, InstrumentProfile profile) {
    LinkRules rules = profile.link();
    // Some instruments answer for a single coil whatever is asked. An ESMC's contacts must be seen
    // together.
    this.mostBits = profile.kind() == InstrumentProfile.Kind.ESMC ? Byte.SIZE : 1;
    this.client = new ModbusClient(link, address, rules.pacing());
    this.bridge = rules.bridgeRegisters();
  }

  @Override
  public Map<Point, Value> read(Collection<Point> points) throws IOException {
    Map<Point, Value> values = new HashMap<>();
    List<Access.Registers> wanted = new ArrayList<>();
    Map<Access.Bit, Boolean> bits = readBits(points);
    for (Point point : points) {
      if (point.access() instanceof Access.Bit bit) {
        values.put(point, Bits.number(point, requireNonNull(bits.get(bit)) ? 1 : 0));
      } else {
        wanted.add((Access.Registers) point.access());
      }
    }
    for (Block block : Block.covering(wanted, bridge)) {
      int[] words = client.readRegisters(block.input(), block.address(), block.count());
      for (Point point : points) {
        if (point.access() instanceof Access.Registers registers && block.covers(registers)) {
          values.put(point, decode(point, registers, words, registers.address() - block.address()));
        }
      }
    }
    return values;
  }

  private Map<Access.Bit, Boolean> readBits(Collection<Point> points) throws IOException {
    List<Access> wanted = points.stream().map(Point::access).toList();
    Map<Access.Bit, Boolean> bits = new HashMap<>();
    for (Access access : wanted) {
      if (access instanceof Access.Bit first && !bits.containsKey(first)) {
        int count = 1;
        while (count < mostBits
            && wanted.contains(new Access.Bit(first.discrete(), first.address() + count))) {
          count++;
        }
        BitSet read = client.readBits(first.discrete(), first.address(), count);
        for (int i = 0; i < count; i++) {
          bits.put(new Access.Bit(first.discrete(), first.address() + i), read.get(i));
        }
      }
    }
    return bits;
  }

  private static Value decode(Point point, Access.Registers registers, int[] words, int at) {
    if (registers.type() == RawType.TEXT) {
      ByteBuffer bytes = ByteBuffer.allocate(2 * registers.count());
      Arrays.stream(words, at, at + registers.count())
          .forEach(word -> bytes.putShort((short) word));
      return Bits.text(bytes.array());
    }
    long bits = words[at];
    if (registers.count() == 2) {
      long second = words[at + 1];
      bits = registers.lowWordFirst() ? second << 16 | bits : bits << 16 | second;
    }
    return Bits.number(point, registers.type().fromBits(bits));
  }

  @Override
  public double write(Point point, double value) throws IOException {
    if (point.access() instanceof Access.Bit bit) {
      // A coil that takes more than on and off, such as a pulse's length, says so by its unit.
      boolean plain = point.coding().dimension().equals(Dimension.NUMBER);
      int raw = (int) Bits.of(point, RawType.U16, value);
      client.writeCoil(bit.address(), plain && raw == 1 ? COIL_ON : raw, point.repeatable());
      return value;
    }
    Access.Registers registers = (Access.Registers) point.access();
    long bits = Bits.of(point, registers.type(), value);
    int high = (int) (bits >>> 16);
    int low = (int) (bits & 0xFFFF);
    if (registers.count() == 2) {
      client.writeRegisters(
          registers.address(),
          registers.lowWordFirst() ? new int[] {low, high} : new int[] {high, low},
          point.repeatable());
    } else if (registers.alwaysSixteen()) {
      client.writeRegisters(registers.address(), new int[] {low}, point.repeatable());
    } else {
      client.writeRegister(registers.address(), low, point.repeatable());
    }
    return point.coding().decode(registers.type().fromBits(bits));
  }
}
