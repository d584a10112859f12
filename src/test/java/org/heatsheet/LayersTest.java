package org.heatsheet;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Vocabulary;
import org.heatsheet.units.Unit;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses CODE = new ClassFileImporter().importPath("target/classes");
    /** A name that ends in a dot stands for that package alone, and any other for its subpackages too. */
    private static final List<String> LAYERS = List.of(
            "math",
            "machining channel cone tube field",
            "text",
            "units",
            "model.formula",
            "model.",
            "model.names model.solving",
            "catalogue",
            "cells.",
            "cells.input",
            "cells.sweep",
            "cells.call",
            "cells.reports",
            "cells.functions",
            "calc.office",
            "calc.addin",
            "calc.odf",
            "calc.calls",
            "calc.ui",
            "calc.mend",
            "calc.sharing calc.check calc.insert calc.working calc.panel calc.marking",
            "calc.menu",
            "calc.",
            "tools");

    @Test
    void aLayerUsesOnlyThoseBeforeIt() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.get(layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(String.join(" ", LAYERS.subList(layer + 1, LAYERS.size()))))
                    .check(CODE);
        }
    }

    @Test
    void unoStaysInTheCalcLayer() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("math machining channel cone tube field text units model catalogue cells"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.sun.star..")
                .check(CODE);
    }

    @Test
    void aDefinitionUsesNoOtherModelsFolder() {
        slices().matching("org.heatsheet.catalogue.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideInAPackage("org.heatsheet.catalogue.materials"))
                .check(CODE);
    }

    @Test
    void whatADefinitionIsMadeOfIsImmutable() {
        classes()
                .that()
                .belongToAnyOf(Model.class, Quantity.class, Scalar.class, Choice.class, Vocabulary.class, Unit.class)
                .or()
                .resideInAPackage("org.heatsheet.catalogue..")
                .should()
                .haveOnlyFinalFields()
                .check(CODE);
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        try (var files = Files.walk(Path.of("src"))) {
            var seen = new HashSet<String>();
            List<String> repeated = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("[A-Z]\\w*\\.java") && !seen.add(name))
                    .toList();
            assertEquals(List.of(), repeated);
        }
    }

    @Test
    void noPackageOutgrowsItsJob() throws IOException {
        try (var files = Stream.concat(Files.walk(Path.of("src/main/java")), Files.walk(Path.of("src/tools/java")))) {
            files.filter(file -> file.getFileName().toString().matches("[A-Z]\\w*\\.java"))
                    .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()))
                    .forEach((folder, count) ->
                            assertTrue(count <= 24, folder + " has " + count + " classes: split it"));
        }
    }

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" "))
                .map(name ->
                        "org.heatsheet." + (name.endsWith(".") ? name.substring(0, name.length() - 1) : name + ".."))
                .toArray(String[]::new);
    }
}
