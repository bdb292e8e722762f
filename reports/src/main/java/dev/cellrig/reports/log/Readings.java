package dev.cellrig.reports.log;

import dev.cellrig.reports.record.BdfColumn;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.table.Rows;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a row that has a time and a measurement into a sample. */
final class Readings {
  private static final List<Role> CHARGE =
      List.of(Role.CHARGE, Role.CHARGED, Role.DISCHARGED, Role.MOVED_CHARGE);
  private static final List<Role> ENERGY =
      List.of(Role.ENERGY, Role.CHARGED_ENERGY, Role.DISCHARGED_ENERGY, Role.MOVED_ENERGY);
  private static final Set<Signal> OURS =
      EnumSet.of(
          Signal.SOC,
          Signal.MODEL_VOLTAGE,
          Signal.MODEL_TEMPERATURE,
          Signal.MODEL_SOC,
          Signal.MODEL_ENERGY,
          Signal.TAGS);

  private final Columns.@Nullable Measured temperature;
  private final Columns.@Nullable Measured ambient;
  private final Map<Signal, Columns.Measured> ours = new EnumMap<>(Signal.class);
  private final Schedule schedule;
  private final Counter charge;
  private final Counter energy;
  private final SignCheck signCheck = new SignCheck();
  private final int sign;
  private final Remarks.RowCount signedByState;
  private final Remarks.RowCount openProbe;
  private final Remarks.RowCount unreadable;
  private double ampsWhileCharging;
  private double ampsWhileDischarging;
  private double waitingCelsius = Double.NaN;

  Readings(Header header, Columns columns, Numbers numbers, LogOptions options, Remarks remarks) {
    boolean standard = header.vendor().standard();
    this.sign = options.dischargeIsPositive().orElse(false) ? -1 : 1;
    this.temperature = columns.temperature(Role.TEMPERATURE).orElse(null);
    this.ambient = columns.temperature(Role.AMBIENT).orElse(null);
    this.schedule = new Schedule(header, columns);
    this.charge = new Counter(columns, CHARGE, sign, standard, remarks);
    this.energy = new Counter(columns, ENERGY, sign, standard, remarks);
    this.signedByState = remarks.count("the current took its sign from the state");
    this.openProbe = remarks.count("a temperature that only an open probe gives was left empty");
    this.unreadable = remarks.count("a temperature that is no number was left empty");
    for (BdfColumn column : BdfColumn.ALL) {
      for (int i = 0; i < header.cells().size() && OURS.contains(column.signal()); i++) {
        if (header.cells().get(i).value().equalsIgnoreCase(column.header())) {
          ours.put(
              column.signal(),
              new Columns.Measured(i, new Scale("", column.siPerUnit(), 0), numbers));
        }
      }
    }
  }

  /** Takes a cycle's or a step's row of a nested export. */
  void announce(Rows row) {
    schedule.announce(row);
  }

  /** Keeps the temperature of a row that has nothing else for the next, and tells if it had one. */
  boolean keepTemperature(Rows row) {
    double celsius = celsius(row, temperature);
    waitingCelsius = Double.isNaN(celsius) ? waitingCelsius : celsius;
    return !Double.isNaN(celsius);
  }

  /** Fills in all but the times. {@code seconds} have passed since the row before. */
  void fill(Rows row, double volts, double loggedAmps, double seconds, double[] sample) {
    boolean newStep = schedule.read(row, sample);
    double amps = byState(row, sign * loggedAmps + 0.0);
    double celsius = celsius(row, temperature);
    sample[Signal.VOLTAGE.slot()] = volts;
    sample[Signal.CURRENT.slot()] = amps;
    sample[Signal.TEMPERATURE.slot()] = Double.isNaN(celsius) ? waitingCelsius : celsius;
    sample[Signal.AMBIENT.slot()] = celsius(row, ambient);
    sample[Signal.CHARGE.slot()] = charge.read(row, amps, seconds, newStep);
    sample[Signal.ENERGY.slot()] = energy.read(row, amps * volts, seconds, newStep);
    if (!ours.isEmpty()) {
      ours.forEach((signal, column) -> sample[signal.slot()] = column.read(row));
    }
    BdfColumn.derive(sample);
    waitingCelsius = Double.NaN;
    signCheck.accept(seconds, volts, amps);
  }

  /**
   * The state gives the sign only while the sum of its rows has the wrong one. So a log with signs
   * keeps its noise around zero, and the regeneration within a discharge.
   */
  private double byState(Rows row, double amps) {
    int direction = schedule.direction();
    if (direction == 0 || Double.isNaN(amps)) {
      return amps;
    }
    ampsWhileCharging += direction > 0 ? amps : 0;
    ampsWhileDischarging += direction < 0 ? amps : 0;
    double sum = direction > 0 ? ampsWhileCharging : ampsWhileDischarging;
    if (sum * direction < 0 && amps * direction < 0) {
      signedByState.add(row);
      return -amps;
    }
    return amps;
  }

  private double celsius(Rows row, Columns.@Nullable Measured column) {
    if (column == null) {
      return Double.NaN;
    }
    double celsius = column.read(row);
    if (Columns.isTemperature(celsius)) {
      return celsius;
    }
    if (!Numbers.isAbsent(row, column.index())) {
      (Double.isNaN(celsius) ? unreadable : openProbe).add(row);
    }
    return Double.NaN;
  }

  void report(Remarks remarks) {
    signCheck.report(sign < 0, remarks);
  }
}
