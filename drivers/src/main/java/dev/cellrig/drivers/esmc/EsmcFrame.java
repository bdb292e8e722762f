package dev.cellrig.drivers.esmc;

import com.ghgande.j2mod.modbus.util.ModbusUtil;
import java.nio.ByteBuffer;

/**
 * The frame of an ESMC's serial protocol: start, sequence number, length, body and CRC. See
 * docs/esmc.md.
 */
public final class EsmcFrame {
  public static final byte REQUEST = (byte) 0xA5;
  public static final byte REPLY = 0x5A;
  public static final int HEADER = 4;
  public static final int CRC = 2;

  private static final int LEAST_BODY = 3;

  private EsmcFrame() {}

  /** The frame that carries a body. */
  public static byte[] around(byte start, int sequence, byte[] body) {
    ByteBuffer frame =
        ByteBuffer.allocate(HEADER + body.length + CRC)
            .put(start)
            .putShort((short) sequence)
            .put((byte) body.length)
            .put(body);
    int[] crc = ModbusUtil.calculateCRC(frame.array(), 0, frame.position());
    return frame.put((byte) crc[0]).put((byte) crc[1]).array();
  }

  /** The length of a whole frame at {@code from}, whatever its CRC; 0 if there is none yet. */
  public static int length(byte start, byte[] data, int from, int to) {
    if (to - from < HEADER || data[from] != start) {
      return 0;
    }
    int length = HEADER + (data[from + 3] & 0xFF) + CRC;
    return length <= to - from ? length : 0;
  }

  /** The same, but 0 unless it has a body and its CRC holds. */
  public static int sound(byte start, byte[] data, int from, int to) {
    int length = length(start, data, from, to);
    if (length < HEADER + LEAST_BODY + CRC) {
      return 0;
    }
    int end = from + length - CRC;
    int[] crc = ModbusUtil.calculateCRC(data, from, end);
    return data[end] == (byte) crc[0] && data[end + 1] == (byte) crc[1] ? length : 0;
  }

  public static int sequence(byte[] data, int from) {
    return (data[from + 1] & 0xFF) << 8 | (data[from + 2] & 0xFF);
  }
}
