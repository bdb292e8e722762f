package dev.cellrig.drivers.modbus;

import static dev.cellrig.drivers.modbus.Question.word;

import com.ghgande.j2mod.modbus.msg.ModbusResponse;
import dev.cellrig.drivers.link.Junk;
import dev.cellrig.drivers.link.LinkException;
import dev.cellrig.drivers.link.Request;
import java.nio.ByteBuffer;

/** A body behind a Modbus TCP header: transaction id, protocol 0 and length. */
final class TcpRequest implements Request<ModbusResponse> {
  private static final int HEADER = 6;

  private final Question question;
  private final int id;
  private final byte[] bytes;

  TcpRequest(Question question, int id) {
    this.question = question;
    this.id = id;
    byte[] body = question.body();
    bytes =
        ByteBuffer.allocate(HEADER + body.length)
            .putShort((short) id)
            .putInt(body.length)
            .put(body)
            .array();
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
    return Framing.NUMBERED;
  }

  @Override
  public int replyBytes() {
    return HEADER + question.answerBytes();
  }

  @Override
  public Object shape() {
    return id;
  }

  @Override
  public boolean mirrored() {
    return question.mirrored();
  }

  @Override
  public int match(byte[] data, int from, int to) {
    if (to - from <= HEADER || word(data, from) != id || word(data, from + 2) != 0) {
      return 0;
    }
    int length = question.match(data, from + HEADER, to);
    return length > 0 && length == word(data, from + 4) ? HEADER + length : 0;
  }

  @Override
  public ModbusResponse decode(byte[] reply) throws LinkException {
    return question.decode(reply, HEADER, reply.length);
  }

  @Override
  public String explain(byte[] junk) {
    if (junk.length < HEADER + 2 || word(junk, 2) != 0 || word(junk, 4) != junk.length - HEADER) {
      return Junk.describe(junk);
    }
    return word(junk, 0) == id
        ? question.mismatch(junk, HEADER)
        : "a reply with another transaction id";
  }
}
