package hamcomp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("hamcomp");

  @ParameterizedTest
  @CsvSource({
    "graph, graph",
    "limit, limit",
    "symmetry, graph limit",
    "quotient, graph limit",
    "decide, graph limit quotient",
    "count, graph limit quotient decide",
    "compression, graph limit symmetry quotient decide count",
    "certificate, graph limit symmetry decide compression",
    "format, graph",
    "input, graph format",
    "report, graph format input compression",
    "batch, graph limit format input report compression certificate",
    "audit, graph symmetry format input report compression certificate check batch",
    "drawing, graph compression",
    "stats, graph format input report batch drawing"
  })
  void dataFlowsOneWay(String layer, String below) {
    String[] allowed =
        Stream.concat(
                Arrays.stream((layer + " " + below).split(" ")).map(p -> "hamcomp." + p + ".."),
                Stream.of("java..", "javax..", "org..", "com..", "de..", "me.."))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("hamcomp." + layer + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(MAIN);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("hamcomp.(*)..").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void theCheckerUsesOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("hamcomp.check..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("hamcomp.check..", "java..")
        .check(MAIN);
  }

  @Test
  void theSolverUsesNothingOfTheChecker() {
    noClasses()
        .that()
        .resideOutsideOfPackages("hamcomp.check..", "hamcomp.audit..", "hamcomp.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("hamcomp.check..")
        .check(MAIN);
  }
}
