package dev.staircase.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PROCESSOR =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.staircase.processor");

  @Test
  void packagesPointOneWay() {
    slices().matching("dev.staircase.(**)").should().beFreeOfCycles().check(PROCESSOR);
  }

  @Test
  void writersNeitherComputeBasesNorBuildFormulas() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Graph|Algebra|Engine|Settings|Expansion|ExactModel)")
        .check(PROCESSOR);
  }
}
