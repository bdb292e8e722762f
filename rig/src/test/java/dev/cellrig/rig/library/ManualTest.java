package dev.cellrig.rig.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cellrig.rig.Lab;
import dev.cellrig.rig.Ran;
import dev.cellrig.rig.certify.SpecificationFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every YAML example in the README and the manual, so that they stay true. Profiles are loaded
 * by the simulator's tests.
 */
class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("cellrig.root"));
  private static final Pattern BLOCK = Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL);

  @TempDir Path folder;

  static Stream<Arguments> examples() throws IOException {
    List<Arguments> examples = new ArrayList<>();
    try (Stream<Path> pages = Files.list(ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(ROOT.resolve("README.md")), pages.sorted()).toList()) {
        if (page.toString().endsWith(".md")) {
          BLOCK
              .matcher(Files.readString(page))
              .results()
              .filter(b -> !b.group(1).startsWith("profile:"))
              .forEach(b -> examples.add(Arguments.of(page.getFileName(), b.group(1))));
        }
      }
    }
    return examples.stream();
  }

  @ParameterizedTest(name = "{0} {index}")
  @MethodSource("examples")
  void anExamplePasses(Path page, String yaml) {
    Lab lab = new Lab(folder);
    String file = lab.file("example.yaml", yaml);
    if (yaml.startsWith("specification:")) {
      assertThat(SpecificationFile.read(file, Optional.empty()).specification().requirements())
          .isNotEmpty();
      return;
    }
    Ran ran =
        switch (yaml.substring(0, yaml.indexOf(':'))) {
          case "device" -> lab.command("check", "hppc", "--device", file);
          case "bench" ->
              lab.command(
                  "check",
                  yaml.contains("\ncircuit:") ? "pulsed-load" : "capacity",
                  "--bench",
                  file);
          case "suite" -> lab.command("suite", file, "--list", "--skip-tag", "live");
          default -> lab.record(file);
        };
    assertThat(ran.exit()).as("%s%n%s%s", page, ran.out(), ran.err()).isZero();
  }
}
