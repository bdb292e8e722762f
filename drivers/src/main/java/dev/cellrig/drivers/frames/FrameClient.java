package dev.cellrig.drivers.frames;

import dev.cellrig.drivers.link.Address;
import dev.cellrig.drivers.link.Link;
import dev.cellrig.drivers.link.LinkException;
import dev.cellrig.drivers.link.Pacing;
import dev.cellrig.drivers.link.Request.Effect;

/** One load that speaks in 26-byte frames, to be called from jobs of its link. */
public final class FrameClient {
  private final Link link;
  private final Address to;
  private final Pacing pacing;

  public FrameClient(Link link, Address address, Pacing pacing) {
    this.link = link;
    this.to = address;
    this.pacing = pacing;
  }

  /** Gives the whole reply, whose data start at byte 3. */
  public byte[] query(int command) throws LinkException {
    Frame frame = new Frame(to.unit(), command, new byte[Frame.BYTES], Effect.READ);
    return link.exchange(to, pacing, number -> frame);
  }

  /** Sends bytes 3 to 24 of a frame; its start, address, command and checksum are filled in. */
  public void set(int command, byte[] frame26WithDataFilledIn, boolean repeatable)
      throws LinkException {
    Frame frame = new Frame(to.unit(), command, frame26WithDataFilledIn, Effect.write(repeatable));
    link.exchange(to, pacing, number -> frame);
  }
}
