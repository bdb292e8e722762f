package dev.cellrig.drivers.modbus;

import com.ghgande.j2mod.modbus.msg.ModbusResponse;
import com.ghgande.j2mod.modbus.util.ModbusUtil;
import dev.cellrig.drivers.link.Junk;
import dev.cellrig.drivers.link.LinkException;
import dev.cellrig.drivers.link.Request;
import java.util.Arrays;

/** A body followed by its CRC, on a serial line or a socket. */
final class RtuRequest implements Request<ModbusResponse> {
  private static final int CRC_BYTES = 2;

  private final Question question;
  private final byte[] bytes;

  RtuRequest(Question question) {
    this.question = question;
    int length = question.body().length;
    bytes = Arrays.copyOf(question.body(), length + CRC_BYTES);
    int[] crc = ModbusUtil.calculateCRC(bytes, 0, length);
    bytes[length] = (byte) crc[0];
    bytes[length + 1] = (byte) crc[1];
  }

  @Override
  public byte[] bytes() {
    return bytes;
  }

  @Override
  public Effect effect() {
    return question.effect();
  }

  @Override
  public Framing framing() {
    return Framing.CHECKED;
  }

  @Override
  public int replyBytes() {
    return question.answerBytes() + CRC_BYTES;
  }

  @Override
  public Object shape() {
    return question.shape();
  }

  @Override
  public boolean mirrored() {
    return question.mirrored();
  }

  @Override
  public int match(byte[] data, int from, int to) {
    int length = question.match(data, from, to - CRC_BYTES);
    return length > 0 && hasCrc(data, from, from + length) ? length + CRC_BYTES : 0;
  }

  @Override
  public ModbusResponse decode(byte[] reply) throws LinkException {
    return question.decode(reply, 0, reply.length - CRC_BYTES);
  }

  @Override
  public String explain(byte[] junk) {
    int end = junk.length - CRC_BYTES;
    if (end > 2 && hasCrc(junk, 0, end)) {
      return question.mismatch(junk, 0);
    }
    return question.match(junk, 0, end) > 0 ? "a reply with a wrong CRC" : Junk.describe(junk);
  }

  private static boolean hasCrc(byte[] data, int from, int end) {
    // Despite its name, j2mod's third parameter is an end and not a length.
    int[] crc = ModbusUtil.calculateCRC(data, from, end);
    return data[end] == (byte) crc[0] && data[end + 1] == (byte) crc[1];
  }
}
