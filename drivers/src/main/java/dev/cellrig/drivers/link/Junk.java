package dev.cellrig.drivers.link;

import java.util.HexFormat;

/** Shows bytes that could not be understood. */
public final class Junk {
  private static final int MOST_SHOWN = 16;

  private Junk() {}

  public static String describe(byte[] bytes) {
    int shown = Math.min(bytes.length, MOST_SHOWN);
    return "bytes that are no frame ("
        + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes, 0, shown)
        + (shown < bytes.length ? " ...)" : ")");
  }
}
