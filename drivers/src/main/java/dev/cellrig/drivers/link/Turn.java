package dev.cellrig.drivers.link;

/** The running job's claim on its link. */
interface Turn {

  boolean isUrgent();

  /** Whether it is a normal job, and an urgent one waits. */
  boolean isOvertaken();

  /** Throws if the link has been closed. */
  void checkOpen() throws LinkException;

  /** Throws if the job must end now. */
  default void check() throws LinkException {
    checkOpen();
    if (isOvertaken()) {
      throw new LinkException(LinkException.Kind.CANCELLED, "given up to switch off first");
    }
  }
}
