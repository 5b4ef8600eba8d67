package io.lpbasis.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Codec;
import io.lpbasis.core.ModelReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@AnalyzeClasses(packages = "io.lpbasis", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
    private static final String ENGINE = "io.lpbasis.core.internal";
    private static final Path PAGE = Path.of("../docs/architecture.md");

    @ArchTest
    static final ArchRule theCoreKnowsNoFormatAndNoLibrary = classes()
            .that()
            .resideInAPackage("io.lpbasis.core..")
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage("io.lpbasis.core..", "java..", "org.jspecify..", "com.fasterxml.jackson.annotation");

    @ArchTest
    static final ArchRule onlyTheCoreIsKnownToOtherModules = slices().matching("io.lpbasis.(*)..")
            .should()
            .notDependOnEachOther()
            .ignoreDependency(
                    com.tngtech.archunit.base.DescribedPredicate.alwaysTrue(),
                    JavaClass.Predicates.resideInAPackage("io.lpbasis.core")
                            .or(JavaClass.Predicates.simpleName("BuiltIn")))
            .ignoreDependency(
                    JavaClass.Predicates.resideInAPackage("io.lpbasis.compress"),
                    JavaClass.Predicates.simpleName("Compressor")
                            .or(JavaClass.Predicates.simpleName("CompressionFormat")))
            .ignoreDependency(
                    JavaClass.Predicates.resideInAnyPackage("io.lpbasis.cli..", "io.lpbasis.solvers.statustable"),
                    JavaClass.Predicates.simpleName("SpreadsheetCell"))
            .ignoreDependency(
                    JavaClass.Predicates.resideInAPackage("io.lpbasis.cli.."),
                    JavaClass.Predicates.simpleName("FileName")
                            .or(JavaClass.Predicates.simpleName("CompressionFormat")))
            .ignoreDependency(
                    JavaClass.Predicates.resideInAPackage("io.lpbasis.cli.."),
                    JavaClass.Predicates.resideInAnyPackage("io.lpbasis.analysis", "io.lpbasis.testkit.internal"));

    @ArchTest
    static final ArchRule theChecksNeedNoJUnit = noClasses()
            .that()
            .resideInAPackage("io.lpbasis.testkit.internal")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("org.junit..", "org.opentest4j..");

    @ArchTest
    static final ArchRule theFactorisationKnowsNothingOfLps = classes()
            .that()
            .resideInAPackage("io.lpbasis.analysis.internal")
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage("io.lpbasis.analysis.internal", "java..", "org.jspecify..", "");

    @ArchTest
    static final ArchRule onlyTheDocumentTheTablesAndTheCommandKnowJackson = noClasses()
            .that()
            .resideOutsideOfPackages("io.lpbasis.json..", "io.lpbasis.solvers.valuelist", "io.lpbasis.cli..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("tools.jackson..", "org.snakeyaml..");

    @ArchTest
    static final ArchRule theCodecsAndTheCommandNeedNoObjectMapper = noClasses()
            .that()
            .resideInAnyPackage("io.lpbasis.json.internal..", "io.lpbasis.cli..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("tools.jackson.databind..");

    /** The order is read from the architecture page, so that what a newcomer reads there is true. */
    @ArchTest
    static void aPackageOfTheEngineUsesOnlyThoseBeforeIt(JavaClasses all) throws IOException {
        List<String> order = new ArrayList<>(List.of(ENGINE));
        Pattern.compile("(?m)^\\| `internal(\\.\\w+)` \\|")
                .matcher(Files.readString(PAGE))
                .results()
                .forEach(row -> order.add(ENGINE + row.group(1)));
        for (int i = 1; i < order.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(order.subList(0, i).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(order.get(i))
                    .check(all);
        }
        order.add(ENGINE + ".access");
        classes()
                .that()
                .resideInAPackage(ENGINE + "..")
                .should()
                .resideInAnyPackage(order.toArray(String[]::new))
                .check(all);
    }

    @ArchTest
    static final ArchRule thePlumbingKnowsNothingOfBases = classes()
            .that()
            .resideInAPackage(ENGINE)
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(ENGINE, "java..", "org.jspecify..");

    @ArchTest
    static final ArchRule onlyBasRunsTheEngine = noClasses()
            .that()
            .resideInAPackage("io.lpbasis.core")
            .and()
            .doNotBelongToAnyOf(Bas.class)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(ENGINE + ".settings", ENGINE + ".matching", ENGINE + ".patch", ENGINE + ".pipeline");

    @ArchTest
    static void theApiNamesNoTypeOfTheEngine(JavaClasses all) {
        assertThat(all.that(JavaClass.Predicates.resideInAPackage("io.lpbasis.core")).stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getAllMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(member -> member.getAllInvolvedRawTypes().stream()
                                .anyMatch(type -> type.getName().startsWith(ENGINE))))
                .isEmpty();
    }

    /** Only another codec may know of one, or a class whose name starts with that one's. */
    @ArchTest
    static void noSharedCodeAsksWhichCodecItServes(JavaClasses all) {
        for (Codec codec : Bas.load().codecs()) {
            noClasses()
                    .that()
                    .areNotAssignableTo(Codec.class)
                    .and()
                    .haveNameNotMatching(Pattern.quote(codec.getClass().getName()) + ".*")
                    .should()
                    .dependOnClassesThat()
                    .belongToAnyOf(codec.getClass())
                    .check(all);
        }
    }

    @Test
    void theTableOfFormatsIsTrue() throws IOException {
        List<String> expected = new ArrayList<>();
        Bas.load().codecs().forEach(codec -> expected.add("`" + codec.name() + "` " + classAndModule(codec)));
        ServiceLoader.load(ModelReader.class).forEach(reader -> expected.add("a model " + classAndModule(reader)));
        String page = Files.readString(PAGE);

        assertThat(page.lines().filter(line -> line.matches("\\|.* \\| `bas-\\w+` \\|")))
                .map(row -> row.substring(2).replaceFirst("^[^`][^|]*", "a model "))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    private static String classAndModule(Object format) {
        String type = format.getClass().getName().replace("io.lpbasis.", "");
        String module = "bas-" + type.substring(0, type.indexOf('.'));
        assertThat(sourcesOf(module).resolve("io/lpbasis/" + type.replace('.', '/') + ".java"))
                .exists();
        return "| `" + type + "` | `" + module + "` |";
    }

    private static Path sourcesOf(String module) {
        return Stream.of("..", "../optional", "../support")
                .map(folder -> Path.of(folder, module, "src/main/java"))
                .filter(Files::isDirectory)
                .findFirst()
                .orElseThrow();
    }

    /** A flag is wrong advice in Java and in Python. */
    @Test
    void theLibraryNamesNoFlagOfTheCommand() throws IOException {
        for (String module : List.of("core", "mps", "lp", "json", "solvers", "analysis", "testkit")) {
            try (Stream<Path> files = Files.walk(sourcesOf("bas-" + module))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    assertThat(Files.readAllLines(file))
                            .as(file.toString())
                            .noneMatch(line -> line.matches(
                                    ".*--(model|repair|ignore|strict|from|to|full|encoding|layout|maximize)\\b.*"));
                }
            }
        }
    }

    /** The public types hold the engine's, and the engine takes and returns the public ones. */
    @ArchTest
    static final ArchRule packagesFormNoCycle = slices().matching("io.lpbasis.(**)")
            .should()
            .beFreeOfCycles()
            .ignoreDependency(
                    JavaClass.Predicates.resideInAnyPackage("io.lpbasis.core", ENGINE + ".access"),
                    JavaClass.Predicates.resideInAPackage(ENGINE + ".."));

    @ArchTest
    static void noPackageIsCrowded(JavaClasses all) {
        Map<String, Long> files = all.stream()
                .filter(type -> type.isTopLevelClass()
                        && !(type.getPackageName().equals("io.lpbasis.core")
                                && type.getModifiers().contains(JavaModifier.PUBLIC)))
                .collect(groupingBy(JavaClass::getPackageName, counting()));

        assertThat(files)
                .allSatisfy((name, count) ->
                        assertThat(count).as(name).isLessThanOrEqualTo(name.equals("io.lpbasis.core") ? 10 : 20));
    }
}
