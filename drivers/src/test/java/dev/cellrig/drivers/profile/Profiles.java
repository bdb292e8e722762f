package dev.cellrig.drivers.profile;

import dev.cellrig.scenarios.input.Inputs;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.ratings.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads profiles for tests, with an EA's rating where one is needed. */
public final class Profiles {
  private static final Rating EA = new Rating(10, 40, 400, Double.NaN, Double.NaN);

  private Profiles() {}

  public static InstrumentProfile shipped(String name) {
    return shipped(name, name.startsWith("ea-") ? EA : Rating.NONE);
  }

  public static InstrumentProfile shipped(String name, Rating rating) {
    try {
      // With a long timeout, so that a stall of this machine does not look like a lost reply.
      Path file = Files.createTempFile("profile", ".yaml");
      try {
        return read(
            Source.file(Files.writeString(file, "extends: " + name + "\nlink: { timeout: 5 s }")),
            rating,
            Optional.empty());
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static InstrumentProfile of(Path folder, String yaml) throws IOException {
    return read(
        Source.file(Files.writeString(folder.resolve("mine.yaml"), yaml)),
        Rating.NONE,
        Optional.empty());
  }

  static InstrumentProfile read(Source source, Rating rating, Optional<Limits> device) {
    Problems problems = new Problems();
    Optional<InstrumentProfile> profile =
        InstrumentFile.read(
            source,
            new InstrumentFile.Specimen(Position.of("bench"), rating, List.of(), device),
            new Inputs(),
            problems);
    problems.throwIfAny();
    return profile.orElseThrow();
  }
}
