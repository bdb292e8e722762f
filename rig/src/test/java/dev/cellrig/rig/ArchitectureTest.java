package dev.cellrig.rig;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.cellrig.drivers.instrument.Chamber;
import dev.cellrig.drivers.instrument.Cycler;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.reports.record.RecordWriter;
import dev.cellrig.reports.record.RunFolder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  // The other modules come as jars or as folders, depending on how far Maven goes.
  private static final JavaClasses PROGRAM =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.cellrig");

  @ParameterizedTest
  @CsvSource({
    "scenarios, drivers fixtures reports rig",
    "drivers,   fixtures reports rig",
    "fixtures,  reports rig",
    "reports,   drivers fixtures rig"
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String forbidden) {
    noClasses()
        .that()
        .resideInAPackage("dev.cellrig." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Arrays.stream(forbidden.split(" ", -1))
                .map(other -> "dev.cellrig." + other + "..")
                .toArray(String[]::new))
        .check(PROGRAM);
  }

  @Test
  void theRigsPackagesHaveNoCycle() {
    slices().matching("dev.cellrig.rig.(*)..").should().beFreeOfCycles().check(PROGRAM);
  }

  @Test
  void theEngineHasNoInputOutputClockThreadOrVertx() {
    noClasses()
        .that()
        .resideInAPackage("dev.cellrig.rig.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io..",
            "java.nio..",
            "java.net..",
            "java.time..",
            "java.util.concurrent..",
            "io.vertx..",
            "io.netty..",
            "dev.cellrig.rig.run..",
            "dev.cellrig.fixtures.virtual..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("java\\.lang\\.(System|Thread|Runtime)|java\\.util\\.(Date|Timer)")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(
            Cycler.class, Chamber.class, RecordSink.class, RecordWriter.class, RunFolder.class)
        .check(PROGRAM);
  }

  @Test
  void namesAreInTheLabsWords() {
    noClasses().should().haveNameMatching(".*(Manager|Helper|Utils?|Impl)").check(PROGRAM);
  }
}
