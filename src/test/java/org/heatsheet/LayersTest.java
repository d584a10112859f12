package org.heatsheet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses CODE = new ClassFileImporter().importPath("target/classes");
    private static final List<String> LAYERS =
            List.of("math", "machining channel cone", "model", "cells", "calc", "tools");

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
                .resideInAnyPackage(packages("math machining channel cone model cells"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.sun.star..")
                .check(CODE);
    }

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" "))
                .map(name -> "org.heatsheet." + name + "..")
                .toArray(String[]::new);
    }
}
