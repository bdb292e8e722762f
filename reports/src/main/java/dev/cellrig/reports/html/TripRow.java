package dev.cellrig.reports.html;

import dev.cellrig.reports.record.Event;
import dev.cellrig.reports.verdict.Incidents;

/** A trip as the first screen tells it. */
record TripRow(String kind, double seconds, String message, boolean expected) {
  static TripRow ofRig(Event.Tripped trip, boolean expected, boolean replay) {
    String kind =
        expected
            ? "Expected trip: the rig stopped the run"
            : replay ? "A rig would have tripped here" : "Trip: the device left its limits";
    return new TripRow(kind, trip.timeSeconds(), trip.message(), expected);
  }

  static TripRow ofProtection(Incidents.Trip trip, boolean expected) {
    return new TripRow(
        (expected ? "Expected trip: " : "Trip that no check expects: ") + trip.name(),
        trip.timeSeconds(),
        trip.message(),
        expected);
  }
}
