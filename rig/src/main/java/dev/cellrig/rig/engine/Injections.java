package dev.cellrig.rig.engine;

import dev.cellrig.drivers.instrument.Reading;
import dev.cellrig.reports.record.Event;
import dev.cellrig.scenarios.faults.Distortion;
import dev.cellrig.scenarios.faults.Fault;
import dev.cellrig.scenarios.faults.FaultKind;
import dev.cellrig.scenarios.signals.Channel;
import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Signal;
import dev.cellrig.scenarios.steps.Drive;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The faults in force. Those in the rig's own sensors are made here, after the guard has seen the
 * true reading, which is also recorded. The rest are the bench's to produce.
 */
final class Injections {
  /** A signal that some fault distorts: its device, or −1 for the terminals. */
  private record Tap(String signal, int device, Signal what, int trueSlot) {
    Reading of(Reading all) {
      return device < 0 ? all : all.devices[device];
    }

    double get(Reading all) {
      return what == Signal.VOLTAGE
          ? of(all).volts
          : what == Signal.CURRENT ? of(all).amps : of(all).celsius;
    }

    void set(Reading all, double value) {
      switch (what) {
        case VOLTAGE -> of(all).volts = value;
        case CURRENT -> of(all).amps = value;
        default -> of(all).celsius = value;
      }
    }
  }

  private record Sensor(Tap tap, Distortion distortion) {}

  private final Stage stage;
  private final List<Tap> taps = new ArrayList<>();
  private final Map<ActionFrame, Sensor> sensors = new LinkedHashMap<>();
  private final Set<ActionFrame> runaways = new HashSet<>();
  private final Map<ActionFrame, String> idleRunaways = new LinkedHashMap<>();
  private List<Fault> onBench = List.of();

  Injections(Roster roster, Stage stage) {
    this.stage = stage;
    for (Channel channel : roster.channels()) {
      if (channel.name().startsWith(Channel.TRUE)) {
        String signal = channel.name().substring(Channel.TRUE.length());
        int dot = signal.indexOf('.');
        taps.add(
            new Tap(
                signal,
                dot < 0 ? -1 : roster.ids().indexOf(signal.substring(0, dot)),
                Signal.valueOf(signal.substring(dot + 1).toUpperCase(Locale.ROOT)),
                roster.slot(channel.name())));
      }
    }
  }

  /** Records what is true, and then changes the reading to what the run is told. */
  void distort(Reading reading, double seconds) {
    for (int i = 0; i < taps.size(); i++) {
      stage.sample[taps.get(i).trueSlot] = taps.get(i).get(reading);
    }
    if (!sensors.isEmpty()) {
      sensors
          .values()
          .forEach(
              sensor ->
                  sensor.tap.set(
                      reading, sensor.distortion.read(sensor.tap.get(reading), seconds)));
    }
  }

  /** Puts the truth back, for whatever regulates or guards by the reading. */
  void restore(Reading reading) {
    for (int i = 0; i < taps.size(); i++) {
      taps.get(i).set(reading, stage.sample[taps.get(i).trueSlot]);
    }
  }

  /** Comes after steps have begun or ended. */
  void follow(Reading truth) {
    sensors.keySet().retainAll(stage.active);
    runaways.retainAll(stage.active);
    idleRunaways.keySet().retainAll(stage.active);
    List<Fault> faults = new ArrayList<>();
    for (ActionFrame frame : stage.active) {
      if (frame.action.drive() instanceof Drive.Inject inject) {
        Fault fault = inject.fault();
        if (fault.isInTheRigsSensor()) {
          Tap tap =
              taps.stream()
                  .filter(one -> one.signal.equals(fault.target()))
                  .findFirst()
                  .orElseThrow();
          sensors.putIfAbsent(
              frame, new Sensor(tap, new Distortion(fault, stage.seconds(), tap.get(truth))));
        } else {
          faults.add(fault);
          if (fault.kind() == FaultKind.CHARGER_OVERCURRENT && runaways.add(frame)) {
            idleRunaways.put(frame, fault.name());
            stage.journal.event(
                new Event.Faulted(
                    stage.seconds(), fault.name(), Event.Phase.ARMED, "a charger that is on"));
          }
        }
      }
    }
    onBench = faults.equals(onBench) ? onBench : List.copyOf(faults);
  }

  /** Whether a charger is to run away, and has not been on since. */
  boolean awaitsCharger() {
    return !idleRunaways.isEmpty();
  }

  /** Ends that wait. A fault whose wait never ends is no part of the evidence. */
  void chargerIsOn() {
    for (String name : idleRunaways.values()) {
      stage.journal.event(new Event.Faulted(stage.seconds(), name, Event.Phase.DUE));
    }
    idleRunaways.clear();
  }

  /** The same list for as long as nothing changes. */
  List<Fault> onBench() {
    return onBench;
  }
}
