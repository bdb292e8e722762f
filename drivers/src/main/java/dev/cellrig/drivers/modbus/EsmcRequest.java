package dev.cellrig.drivers.modbus;

import com.ghgande.j2mod.modbus.msg.ModbusResponse;
import dev.cellrig.drivers.esmc.EsmcFrame;
import dev.cellrig.drivers.link.Junk;
import dev.cellrig.drivers.link.LinkException;
import dev.cellrig.drivers.link.Request;

/** A body in an ESMC's frame. */
final class EsmcRequest implements Request<ModbusResponse> {
  private final Question question;
  private final int sequence;
  private final byte[] bytes;

  EsmcRequest(Question question, int sequence) {
    this.question = question;
    this.sequence = sequence;
    this.bytes = EsmcFrame.around(EsmcFrame.REQUEST, sequence, question.body());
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
    return EsmcFrame.HEADER + question.answerBytes() + EsmcFrame.CRC;
  }

  @Override
  public Object shape() {
    return sequence;
  }

  @Override
  public boolean mirrored() {
    return false;
  }

  @Override
  public int match(byte[] data, int from, int to) {
    int length = EsmcFrame.sound(EsmcFrame.REPLY, data, from, to);
    boolean answers =
        length > 0
            && EsmcFrame.sequence(data, from) == sequence
            && question.match(data, from + EsmcFrame.HEADER, from + length - EsmcFrame.CRC)
                == length - EsmcFrame.HEADER - EsmcFrame.CRC;
    return answers ? length : 0;
  }

  @Override
  public ModbusResponse decode(byte[] reply) throws LinkException {
    return question.decode(reply, EsmcFrame.HEADER, reply.length - EsmcFrame.CRC);
  }

  @Override
  public String explain(byte[] junk) {
    if (EsmcFrame.sound(EsmcFrame.REPLY, junk, 0, junk.length) == 0) {
      return EsmcFrame.length(EsmcFrame.REPLY, junk, 0, junk.length) > 0
          ? "a reply with a wrong CRC"
          : Junk.describe(junk);
    }
    return EsmcFrame.sequence(junk, 0) == sequence
        ? question.mismatch(junk, EsmcFrame.HEADER)
        : "a reply with another sequence number";
  }
}
