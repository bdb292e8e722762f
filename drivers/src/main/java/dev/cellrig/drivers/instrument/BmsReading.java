package dev.cellrig.drivers.instrument;

import dev.cellrig.scenarios.signals.Channel;
import java.util.List;
import java.util.stream.DoubleStream;

/** What a BMS reports. It is filled in place. */
public final class BmsReading {
  /** Its measurements, in the order of {@link #values}. */
  public static final List<Channel> CHANNELS =
      List.of(
          new Channel("bms.voltage", "V"),
          new Channel("bms.highest_voltage", "V"),
          new Channel("bms.lowest_voltage", "V"),
          new Channel("bms.current", "A"),
          new Channel("bms.temperature", "degC"));

  public static final int VOLTAGE = 0;
  public static final int HIGHEST_VOLTAGE = 1;
  public static final int LOWEST_VOLTAGE = 2;
  public static final int CURRENT = 3;
  public static final int TEMPERATURE = 4;

  /** NaN for what it does not report. */
  public final double[] values =
      DoubleStream.generate(() -> Double.NaN).limit(CHANNELS.size()).toArray();

  /** Whether its contactor was closed since the reading before. */
  public boolean closed = true;

  /** Why it has tripped, as one of {@link Trips#CAUSES}; empty if it has not. */
  public String trip = "";
}
