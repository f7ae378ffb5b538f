package org.feq;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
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
            "org.feq.spec",
            "org.feq.coefficients.solver",
            "org.feq.coefficients",
            "org.feq.symbolic.field",
            "org.feq.symbolic.point",
            "org.feq.symbolic",
            "org.feq.crosscheck",
            "org.feq.dynamics.basin",
            "org.feq.dynamics.local",
            "org.feq.dynamics.germ",
            "org.feq.asymptotics.spectrum",
            "org.feq.dynamics",
            "org.feq.asymptotics",
            "org.feq.engine",
            "org.feq",
            "org.feq.output.math",
            "org.feq.output",
            "org.feq.output.report",
            "org.feq.cli");

    @Test
    void eachPackageImportsOnlyFromThoseAboveIt() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.subList(i + 1, LAYERS.size()).toArray(String[]::new))
                    .allowEmptyShould(true)
                    .check(MAIN);
        }
    }

    @Test
    void eachLibraryHasOneImporter() {
        onlyImporter("org.feq.syntax..", "org.antlr..");
        onlyImporter("org.feq.symbolic..", "org.matheclipse..", "edu.jas..");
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
