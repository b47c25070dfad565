package eigentone.samples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who may know whom. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/eigentone/samples/"))
            .importPackages("eigentone");

    @ParameterizedTest
    @CsvSource({
        "eigentone.mesh, org.locationtech.jts",
        "eigentone.assembly, eigentone.mesh org.ejml",
        "eigentone.eigensolvers, org.ejml org.bytedeco jdk.incubator.vector",
        "eigentone.fem.model, eigentone.mesh.geometry eigentone.fem.text"
    })
    void knowsOnly(String part, String known) {
        String[] allowed = Stream.of((part + " java org.jspecify " + known).split(" "))
                .map(name -> name + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(part + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "javafx, eigentone.gui",
        "jdk.incubator.vector, eigentone.eigensolvers.kernel",
        "org.bytedeco, eigentone.eigensolvers.dense",
        "picocli, eigentone.fem.cli",
        "eigentone.fem.cli, eigentone.fem.cli",
        "java.awt, eigentone.fem.picture",
        "eigentone.assembly, eigentone.assembly eigentone.fem.analysis",
        "eigentone.eigensolvers, eigentone.eigensolvers eigentone.fem.analysis"
    })
    void isKnownOnlyTo(String part, String users) {
        String[] allowed = Stream.of(users.split(" ")).map(name -> name + "..").toArray(String[]::new);
        noClasses()
                .that()
                .resideOutsideOfPackages(allowed)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(part + "..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("eigentone.(*).(*)..").should().beFreeOfCycles().check(PRODUCT);
    }
}
