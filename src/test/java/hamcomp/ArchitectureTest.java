package hamcomp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import hamcomp.graph.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The code against the tables of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Graph.class.getProtectionDomain().getCodeSource().getLocation());

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** Returns the names in the last column of a table, by the name in the first. */
  private static Map<String, Set<String>> table(String heading) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("docs/architecture.md"));
    Map<String, Set<String>> rows = new TreeMap<>();
    for (int i = lines.indexOf(heading) + 2; lines.get(i).startsWith("|"); i++) {
      String[] cells = lines.get(i).split("\\|");
      rows.put(
          matches("`(.*?)`", cells[1]).get(0),
          new TreeSet<>(matches("`(.*?)`", cells[cells.length - 1])));
    }
    return rows;
  }

  private static String layer(JavaClass type) {
    return type.getPackageName().split("\\.")[1];
  }

  @Test
  void eachPackageUsesWhatThePageSays() throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (JavaClass type : MAIN) {
      Set<String> used = uses.computeIfAbsent(layer(type), layer -> new TreeSet<>());
      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getBaseComponentType())
          .filter(target -> target.getPackageName().startsWith("hamcomp."))
          .forEach(target -> used.add(layer(target)));
      used.remove(layer(type));
    }
    Map<String, Set<String>> page = table("| package | job | uses |");
    // The commands may use anything.
    uses.remove("cli");
    page.remove("cli");
    assertThat(uses).isEqualTo(page);
  }

  @Test
  void theJavadocJarHoldsTheApi() throws IOException {
    List<String> api = new ArrayList<>();
    table("| package | types |")
        .forEach((name, types) -> types.forEach(type -> api.add(name + "." + type)));
    assertThat(matches("<include>(.*)\\.java<", Files.readString(Path.of("pom.xml"))))
        .map(file -> file.replace('/', '.'))
        .containsExactlyInAnyOrderElementsOf(api)
        .allMatch(MAIN::contain);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    String[] library =
        "graph limit symmetry quotient decide count compression certificate check format"
            .replaceAll("\\w+", "hamcomp.$0..")
            .split(" ");
    List<String> allowed = new ArrayList<>(List.of(library));
    allowed.addAll(
        List.of(
            "java..",
            "org.sat4j..",
            "org.jgrapht..",
            "org.apache.commons.math3..",
            "org.jspecify.."));
    classes()
        .that()
        .resideInAnyPackage(library)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(MAIN);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    for (JavaClass type : MAIN) {
      assertThat(
              Path.of(
                  "src/main/java", type.getPackageName().replace('.', '/'), "package-info.java"))
          .exists();
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("hamcomp.(*)..").should().beFreeOfCycles().check(MAIN);
    slices().matching("hamcomp.(**)").should().beFreeOfCycles().check(MAIN);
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
