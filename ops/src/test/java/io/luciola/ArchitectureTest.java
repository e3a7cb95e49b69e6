package io.luciola;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.luciola.probe.Prober;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.luciola");

    /** From the bottom up, below the root package. */
    private static final List<String> ENGINE_LAYERS = packages(
            "api", "field", "poly", "probe", "circuit", "inquiry", "interpolate", "lift", "survey", "discover", "run");

    private static final List<String> ENGINE = join(ENGINE_LAYERS, List.of("io.luciola"));
    private static final List<String> STORAGE = packages("storage");
    private static final List<String> INGEST = packages("text", "linear", "ibp", "kira", "process", "kafka");
    private static final List<String> OPS =
            packages("cli", "export", "problem", "status", "job", "broker", "metrics", "bench");
    private static final List<String> ALGORITHMS =
            packages("poly", "inquiry", "interpolate", "survey", "discover", "lift");

    @Test
    void everyPackageHasItsPlaceInTheseRules() {
        classes()
                .should()
                .resideInAnyPackage(array(join(join(ENGINE, STORAGE), join(INGEST, OPS))))
                .check(PRODUCT);
    }

    @Test
    void modulesDependOnlyOnThoseBelow() {
        forbid(ENGINE, join(STORAGE, join(INGEST, OPS)));
        forbid(STORAGE, join(INGEST, OPS));
        forbid(INGEST, join(STORAGE, OPS));
    }

    @Test
    void onlyTheStoreKnowsRocksDb() {
        forbid(join(ENGINE, join(INGEST, OPS)), List.of("org.rocksdb.."));
    }

    @Test
    void onlyTheBrokerKnowsKafkasServer() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.luciola.broker")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("kafka..", "scala..", "org.apache.kafka.metadata..", "com.fasterxml..databind..")
                .check(PRODUCT);
    }

    @Test
    void enginePackagesDependOnlyOnThoseBelow() {
        for (int layer = 1; layer < ENGINE.size(); layer++) {
            forbid(ENGINE.subList(0, layer), List.of(ENGINE.get(layer)));
        }
    }

    @Test
    void packagesAreFreeOfCycles() {
        slices().matching("io.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theEngineKnowsNoFilesAndNoNetwork() {
        // The library only passes the name of a store on.
        forbid(ENGINE_LAYERS, List.of("java.nio.file.."));
        noClasses()
                .that()
                .resideInAnyPackage(array(ENGINE))
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.nio.file..", "java.nio.channels..", "java.net..")
                        .and(not(belongToAnyOf(Path.class))))
                .check(PRODUCT);
    }

    @Test
    void algorithmsArePassive() {
        noClasses()
                .that()
                .resideInAnyPackage(array(ALGORITHMS))
                .should()
                .dependOnClassesThat(assignableTo(Prober.class)
                        .or(assignableTo(Thread.class))
                        .or(assignableTo(Executor.class))
                        .or(assignableTo(Executors.class))
                        .or(assignableTo(CompletableFuture.class))
                        .or(resideInAnyPackage("java.io..", "java.nio.file..")
                                // Writing to an Appendable declares these.
                                .and(not(belongToAnyOf(IOException.class, UncheckedIOException.class)))))
                .check(PRODUCT);
    }

    @Test
    void noStaticFieldCanBeReassigned() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }

    private static void forbid(List<String> users, List<String> used) {
        noClasses()
                .that()
                .resideInAnyPackage(array(users))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(array(used))
                .check(PRODUCT);
    }

    private static List<String> packages(String... names) {
        return Stream.of(names).map(name -> "io.luciola." + name + "..").toList();
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static String[] array(List<String> names) {
        return names.toArray(String[]::new);
    }
}
