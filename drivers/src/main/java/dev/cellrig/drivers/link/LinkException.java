package dev.cellrig.drivers.link;

import java.io.IOException;

/** An exchange with an instrument failed. The message is for people, and has no full stop. */
public class LinkException extends IOException {

  /** What went wrong, as far as the wire can tell. */
  public enum Kind {
    /** The socket or port could not be opened, or was lost. */
    UNREACHABLE,
    /** Nothing came back in time. */
    SILENT,
    /** Something came back that is no reply to the request. */
    GARBLED,
    /** The instrument understood, and said no. */
    REFUSED,
    /** It was given up to make way for switching off. */
    CANCELLED
  }

  private final Kind kind;

  public LinkException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
