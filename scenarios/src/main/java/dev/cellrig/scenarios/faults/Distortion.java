package dev.cellrig.scenarios.faults;

import java.util.SplittableRandom;

/** What a sensor's fault makes of its readings. */
public final class Distortion {
  private final Fault fault;
  private final double startSeconds;
  private final double startValue;
  private final SplittableRandom random;

  /** From an instant on, at which the sensor read a value. Its noise is the same in every run. */
  public Distortion(Fault fault, double startSeconds, double startValue) {
    this.fault = fault;
    this.startSeconds = startSeconds;
    this.startValue = startValue;
    this.random = new SplittableRandom(fault.name().hashCode());
  }

  public double read(double value, double seconds) {
    return switch (fault.kind()) {
      case OFFSET -> value + fault.size("by");
      case DRIFT -> value + fault.size("by") * (seconds - startSeconds) / fault.size("per");
      case NOISE -> value + fault.size("by") * random.nextGaussian();
      case STUCK -> startValue;
      default -> throw new IllegalStateException(fault.kind() + " is no fault of a sensor");
    };
  }
}
