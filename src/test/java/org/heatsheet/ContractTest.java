package org.heatsheet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.heatsheet.calc.addin.AddIn;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Language;
import org.heatsheet.text.Vocabulary;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What released formulas and Java programs rely on, a fact to a line. Lines are added, and never changed or removed. */
class ContractTest {
    private static final Path RELEASED = Path.of("src/test/resources/released/contract.txt");
    private static final Path CURRENT = Path.of("target/contract.txt");
    private static final String LIBRARY = "org\\.heatsheet(\\.(machining|channel|cone)(\\..*)?)?";

    private static final Set<String> FACTS = new TreeSet<>();

    @BeforeAll
    static void describe() throws IOException {
        FACTS.add("service " + AddIn.SERVICE);
        SheetFunctions.all().forEach(ContractTest::describe);
        Catalogue.all().forEach(ContractTest::describe);
        new ClassFileImporter()
                .importPath("target/classes").stream()
                        .filter(type -> type.getPackageName().matches(LIBRARY))
                        .map(JavaClass::reflect)
                        .filter(ContractTest::isPublic)
                        .forEach(ContractTest::describe);
        Files.write(CURRENT, FACTS);
    }

    @Test
    void everythingReleasedStillHolds() throws IOException {
        assertEquals(
                List.of(),
                Files.readAllLines(RELEASED).stream()
                        .filter(fact -> !FACTS.contains(fact))
                        .toList(),
                "saved sheets or Java programs rely on these");
    }

    @Test
    void everythingNewIsFrozenToo() throws IOException {
        Set<String> added = new TreeSet<>(FACTS);
        Files.readAllLines(RELEASED).forEach(added::remove);
        assertEquals(Set.of(), added, "add these lines of " + CURRENT + " to " + RELEASED);
    }

    private static void describe(SheetFunction function) {
        FACTS.add("function " + function.name());
        for (int i = 0; i < function.arguments().size(); i++) {
            var argument = function.arguments().get(i);
            FACTS.add(
                    "function %s argument %d is %s, %s".formatted(function.name(), i + 1, argument.name, argument.use));
        }
    }

    private static void describe(Model model) {
        for (ModelFunction function : model.functions()) {
            String owner = "function " + function.name();
            Vocabulary<Scalar> results = function.results();
            for (int i = 0; i < results.words().size(); i++) {
                Scalar result = results.values().get(i);
                FACTS.add(
                        function.isPositional()
                                ? "%s returns [%s]"
                                        .formatted(owner, result.unit().symbol())
                                : "%s \"%s\" returns %s"
                                        .formatted(owner, results.words().get(i), result.name()));
            }
            function.arguments().forEach(argument -> describe(owner, argument));
        }
        if (model.isNamed()) {
            model.quantities().forEach(quantity -> describe("model " + model.name(), quantity));
            List<Quantity> rows = model.offeredInputs();
            rows.forEach(input -> FACTS.add("model %s: %s is row %d of HEAT_INPUTS"
                    .formatted(model.name(), input.name(), rows.indexOf(input) + 1)));
        }
    }

    private static void describe(String owner, Quantity quantity) {
        String name = owner + ": " + quantity.name();
        FACTS.add("%s [%s]".formatted(name, quantity.unit().symbol()));
        quantity.aliases().forEach(alias -> FACTS.add(name + " is also " + alias));
        if (quantity.canBeGiven()) {
            // A required input may come to have a default or an estimate; a default never changes.
            FACTS.add(name + " can be given");
            quantity.whenBlank().ifPresent(blank -> FACTS.add(name + " can be given; " + blank.in(Language.ENGLISH)));
        }
        if (quantity instanceof Choice<?> choice) {
            choice.words().words().forEach(word -> FACTS.add(name + " may be " + word));
        } else if (((Scalar) quantity).tableForm() != Scalar.TableForm.NONE) {
            FACTS.add(name + " may be a table of " + ((Scalar) quantity).tableForm());
        }
    }

    private static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    private static void describe(Class<?> type) {
        Stream.of(
                        Stream.of(type.toGenericString()),
                        Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                        Arrays.stream(type.getDeclaredFields()).map(Field::toGenericString),
                        Arrays.stream(type.getDeclaredMethods()).map(Method::toGenericString))
                .flatMap(members -> members)
                .filter(member -> member.startsWith("public "))
                .forEach(member ->
                        FACTS.add("java " + member.replaceAll("public |org\\.heatsheet\\.|java\\.lang\\.", "")));
    }
}
