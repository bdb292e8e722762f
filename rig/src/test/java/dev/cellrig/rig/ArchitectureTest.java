package dev.cellrig.rig;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.cellrig.api.CellrigExtension;
import dev.cellrig.api.ResultAssert;
import dev.cellrig.drivers.instrument.Chamber;
import dev.cellrig.drivers.instrument.Cycler;
import dev.cellrig.reports.record.RecordSink;
import dev.cellrig.reports.record.RecordWriter;
import dev.cellrig.reports.record.RunFolder;
import dev.cellrig.scenarios.promise.Internal;
import dev.cellrig.scenarios.promise.Promised;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String API = "dev.cellrig.api";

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
  void nothingInsideUsesTheApi() {
    noClasses()
        .that()
        .resideOutsideOfPackage(API)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(API)
        .check(PROGRAM);
  }

  @Test
  void theApiRunsWithoutJunitAndAssertj() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(CellrigExtension.class, ResultAssert.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.junit..", "org.assertj..")
        .check(PROGRAM);
  }

  @Test
  void theApisPublicTypesArePromised() {
    classes()
        .that()
        .resideInAPackage(API)
        .and()
        .arePublic()
        .should()
        .beAnnotatedWith(Promised.class)
        .check(PROGRAM);
  }

  @Test
  void promisedSignaturesUseNothingInternal() {
    assertThat(promised().flatMap(ArchitectureTest::exposed).map(JavaClass::getBaseComponentType))
        .isNotEmpty()
        .filteredOn(type -> !type.isPrimitive() && !type.isAnnotatedWith(Promised.class))
        .extracting(JavaClass::getName)
        .allMatch(name -> name.matches("(java|org\\.junit|org\\.assertj)\\..*"));
  }

  @Test
  void theManualListsExactlyThePromisedTypes() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("cellrig.root"), "docs/authoring.md"));
    List<String> listed =
        Pattern.compile("(?m)^\\| `(dev\\.cellrig[a-z.]+)` \\|(.*)\\|$")
            .matcher(page)
            .results()
            .flatMap(
                row ->
                    Pattern.compile("`([A-Z][\\w.]*)`")
                        .matcher(row.group(2))
                        .results()
                        .map(type -> row.group(1) + "." + type.group(1).replace('.', '$')))
            .toList();

    assertThat(promised().map(JavaClass::getName)).containsExactlyInAnyOrderElementsOf(listed);
  }

  private static Stream<JavaClass> promised() {
    return PROGRAM.stream().filter(type -> type.isAnnotatedWith(Promised.class));
  }

  private static Stream<JavaClass> exposed(JavaClass type) {
    Stream<JavaClass> inherited =
        Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
            .flatMap(parent -> parent.getAllInvolvedRawTypes().stream());
    Stream<JavaClass> inMembers =
        type.getMembers().stream()
            .filter(member -> !member.isAnnotatedWith(Internal.class))
            .filter(
                member ->
                    member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream());
    return Stream.concat(inherited, inMembers);
  }

  @Test
  void namesAreInTheLabsWords() {
    noClasses().should().haveNameMatching(".*(Manager|Helper|Utils?|Impl)").check(PROGRAM);
  }
}
