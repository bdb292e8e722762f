package dev.cellrig.rig.run;

import dev.cellrig.fixtures.device.Device;
import dev.cellrig.reports.record.Manifest;
import dev.cellrig.rig.plan.Plan;
import dev.cellrig.scenarios.scenario.Scenario;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Says what a run is, for its folder. */
public final class Manifests {
  private Manifests() {}

  /** {@code moreNotes} follow the plan's own. */
  public static Manifest of(
      Plan plan, Manifest.Mode mode, long seed, boolean exact, List<String> moreNotes) {
    Scenario scenario = plan.scenario();
    Device device = plan.device();
    return new Manifest(
        Version.number(),
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        mode,
        scenario.name(),
        scenario.description(),
        scenario.params(),
        new Manifest.Tested(device.id(), device.name(), device.chemistry(), device.ratings()),
        plan.actual().map(Device::name).orElse(null),
        seed,
        exact,
        plan.startSoc(),
        scenario.tags(),
        scenario.checks(),
        scenario.analyses(),
        plan.inputs().entrySet().stream()
            .map(file -> new Manifest.InputFile(file.getKey(), sha256(file.getValue())))
            .toList(),
        Stream.concat(
                plan.notes().stream().map(note -> note.at().brief() + ": " + note.message()),
                moreNotes.stream())
            .toList());
  }

  /** In hexadecimal. */
  public static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
