package dev.cellrig.reports.analysis;

/** What one pulse measured: a row of {@link Hppc} but for its open-circuit voltage. */
record HppcPulse(
    Moment rest,
    double durationSeconds,
    double amps,
    double peakAmps,
    double endVolts,
    double firstOhms,
    double tenSecondOhms,
    double endOhms,
    double modelOhms,
    boolean complete) {

  // A first row later than this holds too much polarisation to be called ohmic.
  private static final double LATEST_FIRST_SECONDS = 1 + Pulse.JITTER_SECONDS;

  // An earlier row would understate the 10 s resistance.
  private static final double EARLIEST_TENTH_SECONDS = 9.5;

  static HppcPulse of(Pulse pulse, boolean complete) {
    Moment rest = new Moment();
    rest.copy(pulse.rest());
    int tenth = pulse.rowAt(10);
    boolean hasFirst = complete && pulse.seconds(0) <= LATEST_FIRST_SECONDS;
    boolean hasTenth = complete && tenth >= 0 && pulse.seconds(tenth) >= EARLIEST_TENTH_SECONDS;
    return new HppcPulse(
        rest,
        pulse.durationSeconds(),
        pulse.amps(pulse.last()),
        pulse.direction() * pulse.peakAmps(),
        pulse.volts(pulse.last()),
        hasFirst ? pulse.ohms(pulse.firstResponse()) : Double.NaN,
        hasTenth ? pulse.ohms(tenth) : Double.NaN,
        complete ? pulse.ohms(pulse.last()) : Double.NaN,
        hasTenth ? pulse.modelOhms(tenth) : Double.NaN,
        complete);
  }

  double endSeconds() {
    return rest.seconds + durationSeconds;
  }

  double[] row(double ocvVolts, Subject subject) {
    double minVolts = subject.minVolts();
    double maxVolts = subject.maxVolts();
    return new double[] {
      rest.seconds,
      durationSeconds,
      amps,
      peakAmps,
      rest.soc,
      rest.volts,
      endVolts,
      ocvVolts,
      rest.celsius,
      firstOhms,
      tenSecondOhms,
      endOhms,
      modelOhms,
      amps < 0 ? minVolts * (ocvVolts - minVolts) / endOhms : Double.NaN,
      amps > 0 ? maxVolts * (maxVolts - ocvVolts) / endOhms : Double.NaN,
      complete ? 1 : 0
    };
  }
}
