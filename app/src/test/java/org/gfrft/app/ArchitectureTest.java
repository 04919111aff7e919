package org.gfrft.app;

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
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.gfrft");
  private static final String[] PLUGINS = {
    "org.gfrft.prior..", "org.gfrft.baselines..", "org.gfrft.openblas.."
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
        .resideInAnyPackage("org.gfrft.core..", "org.gfrft.app..")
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
  void onlyTheAppPrintsOrOpensFiles() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.gfrft.app..")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.File.*|java\\.nio\\.file\\.Files")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.gfrft.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theLibrarysFaceShowsNoInternalOrForeignType() {
    List<String> shown =
        PRODUCT.stream()
            .filter(
                type ->
                    type.getPackageName().equals("org.gfrft.core")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .map(JavaClass::getPackageName)
            .distinct()
            .toList();

    assertThat(shown)
        .contains("org.gfrft.api")
        .allMatch(name -> name.matches("java\\..*|org\\.gfrft\\.(core|api|api\\.spi)"));
  }
}
