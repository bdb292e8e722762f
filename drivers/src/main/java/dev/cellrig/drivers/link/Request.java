package dev.cellrig.drivers.link;

/** One request as its protocol frames it, and how to know its reply. */
public interface Request<T> {

  /** What sending it does to the instrument. */
  enum Effect {
    READ,
    REPEATABLE_WRITE,
    SINGLE_WRITE;

    public static Effect write(boolean repeatable) {
      return repeatable ? REPEATABLE_WRITE : SINGLE_WRITE;
    }
  }

  /** How much a reply says about itself. */
  enum Framing {
    /** It carries its request's number. */
    NUMBERED,
    /** It carries a unit and a checksum, on a bus where only one may talk at a time. */
    CHECKED,
    /** Only its place in the order tells whose it is. */
    PLAIN
  }

  byte[] bytes();

  Effect effect();

  Framing framing();

  /** The reply's likely length, for the time that it needs on the wire. */
  int replyBytes();

  /** Equal for two requests to one unit whose good replies could be taken for each other. */
  Object shape();

  /** Whether a good reply can equal the request, and so look like its echo. */
  boolean mirrored();

  /** How long the line must stay silent to end the reply; 0 if its bytes end it. */
  default long closingSilenceNanos() {
    return 0;
  }

  /** The length of a whole reply or refusal that starts at {@code from}; 0 if there is none. */
  int match(byte[] data, int from, int to);

  /** The content of bytes that {@link #match} took. */
  T decode(byte[] reply) throws LinkException;

  /** Why bytes that came are no reply, in a user's words. */
  String explain(byte[] junk);
}
