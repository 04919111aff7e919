package org.gfrft.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gfrft.core.Filling;
import org.gfrft.core.Fitting;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Placing;
import org.gfrft.core.Study;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.gfrft");
  private static final String[] PLUGINS = {
    "org.gfrft.prior..", "org.gfrft.baselines..", "org.gfrft.openblas..", "org.gfrft.fillers.."
  };

  @Test
  void theApiNeedsNothingButTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.gfrft.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.gfrft.api..", "java..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void pluginsUseNothingThatAnOutsiderCannot() {
    noClasses()
        .that()
        .resideInAnyPackage(PLUGINS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.gfrft.core..", "org.gfrft.io..", "org.gfrft.report..", "org.gfrft.app..")
        .check(PRODUCT);
  }

  @Test
  void nothingNamesAPluginsClass() {
    noClasses()
        .that()
        .resideOutsideOfPackages(PLUGINS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(PLUGINS)
        .check(PRODUCT);
  }

  @Test
  void onlyTheAppPrintsOrParsesFlags() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.gfrft.app..")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
  }

  @Test
  void theFileAndReportLibrariesNameNoFlag() throws IOException {
    Pattern flag = Pattern.compile("(?<![\\w-])--[a-z]|GFRFT_");
    for (String module : List.of("io", "excel", "hdf5", "parquet", "report")) {
      try (Stream<Path> files = Files.walk(Path.of("../extras", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          assertThat(Files.readString(file)).as("%s", file).doesNotContainPattern(flag);
        }
      }
    }
  }

  @Test
  void reportsRunNoStudy() {
    noClasses()
        .that()
        .resideInAPackage("org.gfrft.report..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Gfrft.class, Study.class, Fitting.class, Filling.class, Placing.class)
        .check(PRODUCT);
  }

  @Test
  void onlyTheAppAndTheFileLibraryOpenFiles() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.gfrft.app..", "org.gfrft.io..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.File.*|java\\.nio\\.file\\.Files")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("org.gfrft.(**)")
        .should()
        .beFreeOfCycles()
        // The exported package of files holds both the readers' entrance and the values they give.
        .ignoreDependency(resideInAPackage("org.gfrft.io"), resideInAPackage("org.gfrft.io.."))
        .check(PRODUCT);
  }

  @Test
  void theLibrarysFaceShowsNoInternalOrForeignType() {
    List<String> shown =
        PRODUCT.stream()
            .filter(
                type ->
                    type.getPackageName().matches("org\\.gfrft\\.(core|io)")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .map(JavaClass::getPackageName)
            .distinct()
            .toList();

    assertThat(shown)
        .contains("org.gfrft.api")
        .allMatch(name -> name.matches("java\\..*|org\\.gfrft\\.(core|io|api|api\\.spi)"));
  }

  @Test
  void coresExportedPackageHoldsOnlyWhatUsersCall() {
    classes()
        .that()
        .resideInAPackage("org.gfrft.core")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.endsWith("-info")))
        .doesNotHaveDuplicates();
  }
}
