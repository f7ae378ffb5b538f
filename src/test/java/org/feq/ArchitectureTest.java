package org.feq;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ArchitectureTest::hasNoTestSource)
            .importPackages("org.feq");

    private static final List<String> LAYERS = List.of(
            "org.feq.error",
            "org.feq.run",
            "org.feq.syntax.parser",
            "org.feq.syntax",
            "org.feq.limbs",
            "org.feq.algebra",
            "org.feq.ball",
            "org.feq.ball.series",
            "org.feq.ball.batch",
            "org.feq.equation",
            "org.feq.ball.disc",
            "org.feq.formula",
            "org.feq.symja",
            "org.feq.real",
            "org.feq.coefficients.solver",
            "org.feq.coefficients",
            "org.feq.spec.algebra",
            "org.feq.spec",
            "org.feq.symbolic.field",
            "org.feq.symbolic.point",
            "org.feq.symbolic",
            "org.feq.crosscheck",
            "org.feq.dynamics.basin",
            "org.feq.dynamics.local",
            "org.feq.dynamics.germ",
            "org.feq.dynamics.series",
            "org.feq.asymptotics.spectrum",
            "org.feq.dynamics",
            "org.feq.asymptotics",
            "org.feq.engine",
            "org.feq",
            "org.feq.output.math",
            "org.feq.output",
            "org.feq.output.report",
            "org.feq.cli");

    private static final int MOST_FILES = 32;

    /** The list is a total order of all packages, so there is no cycle, sub-packages included. */
    @Test
    void eachPackageImportsOnlyFromThoseBeforeIt() {
        assertThat(MAIN.stream().map(JavaClass::getPackageName).distinct()).isSubsetOf(LAYERS);
        assertThat(LAYERS).doesNotHaveDuplicates();
        List<String> upwards = MAIN.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> layer(use.getTargetClass()) > layer(use.getOriginClass()))
                .map(Dependency::getDescription)
                .toList();
        assertThat(upwards).isEmpty();
    }

    @Test
    void noSimpleNameIsUsedTwice() {
        assertThat(files().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    @Test
    void noPackageIsAHeap() {
        assertThat(files().collect(groupingBy(JavaClass::getPackageName, counting())))
                .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(MOST_FILES));
    }

    private static boolean hasNoTestSource(Location location) {
        String source = location.asURI().toString().replaceAll(".*/(org/feq/[^$.]*).*", "src/test/java/$1.java");
        return !Files.exists(Path.of(source));
    }

    private static int layer(JavaClass type) {
        return LAYERS.indexOf(type.getBaseComponentType().getPackageName());
    }

    private static Stream<JavaClass> files() {
        return MAIN.stream()
                .filter(type -> !type.getName().contains("$") && !type.getName().endsWith("package-info"));
    }

    @Test
    void eachLibraryHasOneImporter() {
        onlyImporter("org.feq.syntax..", "org.antlr..");
        onlyImporter("org.feq.symja", "org.matheclipse..");
        onlyImporter("org.feq.[symbolic|symja]..", "edu.jas..");
        onlyImporter("org.feq.cli..", "picocli..", "me.tongfei..");
    }

    @Test
    void theCrossCheckSharesNoNumericsWithTheEngine() {
        noClasses()
                .that()
                .resideInAPackage("org.feq.crosscheck..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.feq.ball..", "org.feq.dynamics..", "org.feq.asymptotics..")
                .allowEmptyShould(true)
                .check(MAIN);
    }

    private static void onlyImporter(String importer, String... libraries) {
        noClasses()
                .that()
                .resideOutsideOfPackage(importer)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries)
                .check(MAIN);
    }
}
