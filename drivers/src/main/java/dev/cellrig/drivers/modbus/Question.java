package dev.cellrig.drivers.modbus;

import static dev.cellrig.drivers.link.LinkException.Kind.GARBLED;
import static dev.cellrig.drivers.link.LinkException.Kind.REFUSED;

import com.ghgande.j2mod.modbus.Modbus;
import com.ghgande.j2mod.modbus.msg.ModbusRequest;
import com.ghgande.j2mod.modbus.msg.ModbusResponse;
import dev.cellrig.drivers.link.LinkException;
import dev.cellrig.drivers.link.Request.Effect;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A request's body (unit, function and data), and the bodies that answer it in any framing. */
final class Question {
  private static final int REFUSAL = 0x80;
  private static final int REFUSAL_BYTES = 3;
  private static final int ACKNOWLEDGEMENT_BYTES = 6;

  private final byte[] body;
  private final int function;
  private final Effect effect;

  Question(int unit, ModbusRequest message, Effect effect) {
    byte[] data = message.getMessage();
    this.function = message.getFunctionCode();
    this.effect = effect;
    this.body =
        ByteBuffer.allocate(2 + data.length)
            .put((byte) unit)
            .put((byte) function)
            .put(data)
            .array();
  }

  byte[] body() {
    return body;
  }

  Effect effect() {
    return effect;
  }

  boolean mirrored() {
    return function == Modbus.WRITE_COIL || function == Modbus.WRITE_SINGLE_REGISTER;
  }

  Object shape() {
    return effect == Effect.READ
        ? List.of(function, answerBytes())
        : List.of(function, word(body, 2), word(body, 4));
  }

  int answerBytes() {
    return effect == Effect.READ ? 3 + dataBytes() : ACKNOWLEDGEMENT_BYTES;
  }

  private int dataBytes() {
    return function <= Modbus.READ_INPUT_DISCRETES ? 1 : 2 * word(body, 4);
  }

  /** The length of a whole body at {@code from} that answers or refuses this; otherwise 0. */
  int match(byte[] data, int from, int to) {
    if (to - from < REFUSAL_BYTES || data[from] != body[0]) {
      return 0;
    }
    if ((data[from + 1] & 0xFF) == (function | REFUSAL)) {
      return REFUSAL_BYTES;
    }
    int length = effect == Effect.READ ? 3 + (data[from + 2] & 0xFF) : ACKNOWLEDGEMENT_BYTES;
    if (data[from + 1] != function || to - from < length) {
      return 0;
    }
    boolean fits =
        effect == Effect.READ
            ? length == answerBytes() || isWideBit(data, from, length)
            : Arrays.equals(data, from, from + length, body, 0, length);
    return fits ? length : 0;
  }

  /** EA's instruments give a coil as FF00 or 0000. */
  private boolean isWideBit(byte[] data, int from, int length) {
    return dataBytes() == 1
        && length == 5
        && (word(data, from + 3) == 0xFF00 || word(data, from + 3) == 0);
  }

  ModbusResponse decode(byte[] data, int from, int to) throws LinkException {
    if ((data[from + 1] & REFUSAL) != 0) {
      int code = data[from + 2] & 0xFF;
      throw new LinkException(
          REFUSED,
          String.format(
              Locale.ROOT, "refused with Modbus exception %02X: %s", code, meaning(code)));
    }
    ModbusResponse response = ModbusResponse.createModbusResponse(function);
    response.setHeadless();
    try {
      response.readFrom(new DataInputStream(new ByteArrayInputStream(data, from, to - from)));
    } catch (IOException e) {
      throw new LinkException(GARBLED, "a reply that cannot be decoded");
    }
    return response;
  }

  /** Why a well-framed body of at least two bytes is no answer. */
  String mismatch(byte[] data, int from) {
    if (data[from] != body[0]) {
      return "a reply from unit " + (data[from] & 0xFF) + " instead of " + (body[0] & 0xFF);
    }
    if ((data[from + 1] & 0x7F) != function) {
      return "a reply to function " + (data[from + 1] & 0x7F) + " instead of " + function;
    }
    return effect == Effect.READ
        ? "a reply of the wrong length"
        : "an acknowledgement of another address or value";
  }

  private static String meaning(int code) {
    return switch (code) {
      case 0x01 -> "function not supported";
      case 0x02 -> "no such register";
      case 0x03 -> "value not allowed";
      case 0x04 -> "the instrument could not do it";
      case 0x05 -> "still working on it, or on EA a bad CRC";
      case 0x06 -> "the instrument is busy";
      case 0x07 -> "not now, or on EA access denied";
      case 0x08 -> "memory parity error";
      case 0x0A -> "the gateway has no path to the unit";
      case 0x0B -> "the unit behind the gateway does not reply";
      case 0x17 -> "locked to local control";
      default -> "a meaning of the vendor's own";
    };
  }

  static int word(byte[] data, int at) {
    return (data[at] & 0xFF) << 8 | (data[at + 1] & 0xFF);
  }
}
