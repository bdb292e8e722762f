package dev.cellrig.drivers.profile;

/** Where a point is in an instrument's protocol. */
public sealed interface Access {

  /**
   * Modbus registers, by their zero-based address on the wire.
   *
   * @param input whether they are input registers, and not holding ones
   * @param alwaysSixteen whether even one register is written with function 16
   */
  record Registers(
      boolean input,
      int address,
      int count,
      RawType type,
      boolean lowWordFirst,
      boolean alwaysSixteen)
      implements Access {}

  /** A Modbus coil or discrete input. */
  record Bit(boolean discrete, int address) implements Access {}

  /**
   * A query, a command or both, in text. An absent one is empty.
   *
   * @param command with <code>{}</code> where the value goes
   * @param field which of the reply's comma-separated values, from 1; 0 for the whole reply
   * @param replyBytes the reply's length, where no terminator ends it; 0 if one does, or silence
   * @param type {@code TEXT}, {@code U8} for a reply that is one binary byte, or {@code F32} for a
   *     decimal number
   * @param width to which a value is padded with leading zeros
   */
  record Line(
      String query,
      String command,
      int field,
      int replyBytes,
      RawType type,
      int decimals,
      int width)
      implements Access {}

  /**
   * Bytes of a frame, least significant first. An absent command is −1.
   *
   * @param offset from the start of the frame, where the data begins at 3
   */
  record Frame(int read, int write, int offset, int length, RawType type) implements Access {}
}
