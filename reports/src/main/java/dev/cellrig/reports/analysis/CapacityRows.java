package dev.cellrig.reports.analysis;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Pairs each discharge with the charge before it, and decides which ratios mean something. */
final class CapacityRows implements Consumer<HalfCycle> {
  private static final double FULL = 0.95;
  private static final double EMPTY_SOC = 0.005;
  private static final double EMPTY_HEIGHT = 0.05;

  private final Subject subject;
  private final VoltageWindow window;
  private final Consumer<double[]> rows;
  private @Nullable HalfCycle charge;
  private @Nullable HalfCycle previousDischarge;
  private long cycle;
  private double referenceCoulombs = Double.NaN;
  private double referenceTopVolts = Double.NaN;

  CapacityRows(Subject subject, Consumer<double[]> rows) {
    this.subject = subject;
    this.rows = rows;
    window = VoltageWindow.of(subject);
  }

  @Override
  public void accept(HalfCycle half) {
    if (half.direction() > 0) {
      // A drive cycle that opens with a moment's regeneration has had no charge.
      double seconds = half.coulombs() / half.endAmps();
      boolean real = cycle > 0 || seconds > 30 || half.coulombs() > subject.capacityCoulombs() / 20;
      charge = real ? half : null;
      return;
    }
    boolean complete = half.reachedLimit() && !half.cut();
    boolean closed = charge != null && returnsToStart(charge, half);
    boolean beganLow = charge == null && half.start().soc < FULL;
    double chargeCoulombs = charge == null ? Double.NaN : charge.coulombs();
    double chargeJoules = charge == null ? Double.NaN : charge.joules();
    rows.accept(
        new double[] {
          (double) ++cycle,
          half.start().seconds,
          half.coulombs(),
          half.joules(),
          chargeCoulombs,
          chargeJoules,
          closed ? ratio(half.coulombs(), chargeCoulombs) : Double.NaN,
          closed ? ratio(half.joules(), chargeJoules) : Double.NaN,
          ratio(half.joules(), half.coulombs()),
          complete && !beganLow ? ratio(half.coulombs(), subject.capacityCoulombs()) : Double.NaN,
          complete ? retention(half) : Double.NaN,
          Double.isNaN(subject.minVolts()) ? Double.NaN : complete ? 1 : 0
        });
    previousDischarge = half;
  }

  private boolean returnsToStart(HalfCycle charge, HalfCycle discharge) {
    if (discharge.cut()) {
      return false;
    }
    HalfCycle earlier = previousDischarge;
    if (earlier == null) {
      Moment start = charge.start();
      return discharge.reachedLimit()
          && (start.soc <= EMPTY_SOC || window.height(start.volts) <= EMPTY_HEIGHT);
    }
    boolean sameVoltage =
        (earlier.reachedLimit() && discharge.reachedLimit())
            || within(0.005, earlier.endVolts(), discharge.endVolts());
    // At another current the same cut-off leaves another amount of charge behind.
    return sameVoltage && within(0.2, earlier.endAmps(), discharge.endAmps());
  }

  // Against a first discharge from part way up, every later one would seem to have gained.
  private double retention(HalfCycle discharge) {
    Moment start = discharge.start();
    boolean beganFull =
        Double.isNaN(start.soc) ? window.height(start.volts) >= FULL : start.soc >= FULL;
    if (charge == null && !beganFull) {
      return Double.NaN;
    }
    double topVolts = charge == null ? subject.maxVolts() : charge.endVolts();
    if (Double.isNaN(referenceCoulombs)) {
      referenceCoulombs = discharge.coulombs();
      referenceTopVolts = topVolts;
    }
    boolean chargedHigher = topVolts > 1.01 * referenceTopVolts;
    return chargedHigher ? Double.NaN : ratio(discharge.coulombs(), referenceCoulombs);
  }

  private static boolean within(double share, double a, double b) {
    return Math.abs(a / b - 1) <= share;
  }

  private static double ratio(double part, double whole) {
    return whole > 0 ? part / whole : Double.NaN;
  }
}
