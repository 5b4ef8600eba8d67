package io.lpbasis.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;

@AnalyzeClasses(packages = "io.lpbasis", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
    @ArchTest
    static final ArchRule theCoreKnowsNoFormatAndNoLibrary = classes()
            .that()
            .resideInAPackage("io.lpbasis.core..")
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage("io.lpbasis.core..", "java..", "org.jspecify..");

    @ArchTest
    static final ArchRule onlyTheCoreIsKnownToOtherModules = slices().matching("io.lpbasis.(*)..")
            .should()
            .notDependOnEachOther()
            .ignoreDependency(
                    com.tngtech.archunit.base.DescribedPredicate.alwaysTrue(),
                    com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage("io.lpbasis.core"));

    @ArchTest
    static final ArchRule onlyTheDocumentKnowsJackson = noClasses()
            .that()
            .resideOutsideOfPackage("io.lpbasis.json..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("tools.jackson..", "org.snakeyaml..");

    @ArchTest
    static final ArchRule theCodecsNeedNoObjectMapper = noClasses()
            .that()
            .resideInAPackage("io.lpbasis.json.internal")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("tools.jackson.databind..");

    @ArchTest
    static final ArchRule packagesFormNoCycle =
            slices().matching("io.lpbasis.(**)").should().beFreeOfCycles();
}
