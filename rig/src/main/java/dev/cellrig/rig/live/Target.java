package dev.cellrig.rig.live;

import dev.cellrig.drivers.control.Setpoint;
import dev.cellrig.fixtures.bench.Station;

/** The instrument that is to be on, and its setpoint. */
record Target(Station station, Setpoint setpoint) {}
