package org.heatsheet.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.SampleCall;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.names.NameIndex;
import org.heatsheet.text.Language;
import org.heatsheet.units.Conversion;
import org.junit.jupiter.api.Test;

/** What every table of quantities owes to the functions that serve any model. */
class CatalogueTest {
    @Test
    void everythingIsDescribedInEveryLanguage() {
        for (Language language : Language.values()) {
            for (SheetFunction function : SheetFunctions.all()) {
                assertFalse(function.description().in(language).isBlank());
                function.arguments()
                        .forEach(argument ->
                                assertFalse(argument.description.in(language).isBlank()));
            }
            for (Model model : Catalogue.all()) {
                assertFalse(model.title().in(language).isBlank());
                model.quantities()
                        .forEach(quantity -> assertFalse(
                                quantity.meaningAndRange().in(language).isBlank()));
            }
        }
    }

    @Test
    void theWizardStatesTheUnitOfEveryResultAndPositionalArgument() {
        for (Model model : Catalogue.all()) {
            for (ModelFunction function : model.functions()) {
                List<Argument> help = SheetFunctions.named(function.name()).arguments();
                for (int i = 0; i < function.arguments().size(); i++) {
                    assertStatesUnit(function.arguments().get(i), help.get(i));
                }
                if (!function.isPositional()) {
                    function.results().values().forEach(result -> assertStatesUnit(result, help.get(0)));
                }
            }
        }
    }

    private static void assertStatesUnit(Quantity quantity, Argument argument) {
        String help = argument.description.in(Language.ENGLISH);
        String unit = quantity.unit().symbol();
        assertTrue(!(quantity instanceof Scalar) || help.contains(unit.isEmpty() ? "no unit" : "in " + unit), help);
    }

    @Test
    void everyCellUnitReadsBackInBothLanguages() {
        for (Model model : Catalogue.all()) {
            for (Quantity quantity : model.quantities()) {
                for (Language language : Language.values()) {
                    assertTrue(
                            Conversion.of(
                                            quantity,
                                            quantity.unit(),
                                            quantity.unit().in(language))
                                    .changesNothing(),
                            quantity.name());
                }
            }
        }
    }

    @Test
    void everyQuantityIsFoundByItsName() {
        for (Model model : Catalogue.named().values()) {
            for (Quantity quantity : model.quantities()) {
                assertSame(quantity, NameIndex.of(model).asked(quantity.name()), model.name() + " " + quantity.name());
            }
        }
    }

    @Test
    void everyPositionalFunctionAnswersItsSample() {
        for (Model model : Catalogue.all()) {
            model.functions().stream()
                    .filter(ModelFunction::isPositional)
                    .forEach(function -> assertNumber(function.name(), SampleCall.positional(function)));
        }
    }

    @Test
    void everySampleCaseIsSolvedAndWorkedThrough() {
        for (Model model : Catalogue.named().values()) {
            ModelFunction first = model.functions().get(0);
            List<Grid> pairs = SampleCall.pairs(model);
            assertNumber(first.name(), SampleCall.after(first.results().words().get(0), pairs));
            Grid steps = SheetFunctions.named("HEAT_STEPS").call(SampleCall.after(model.name(), pairs));
            assertEquals(6, steps.columns(), Formula.describe(steps.first()));
        }
    }

    @Test
    void aFreshBlockChangesNoResult() {
        for (Model model : Catalogue.named().values()) {
            Scalar result = model.functions().get(0).results().values().get(0);
            List<Grid> pairs = SampleCall.pairs(model);
            var withBlock = new ArrayList<>(pairs);
            withBlock.add(0, Formula.grid("=HEAT_INPUTS(\"" + model.name() + "\")"));
            assertEquals(
                    assertNumber("HEAT_VALUE", SampleCall.after(model.name(), SampleCall.after(result.name(), pairs))),
                    assertNumber(
                            "HEAT_VALUE", SampleCall.after(model.name(), SampleCall.after(result.name(), withBlock))));
        }
    }

    private static double assertNumber(String function, List<Grid> arguments) {
        Cell cell = SheetFunctions.named(function).call(arguments).first();
        assertTrue(cell.isNumber() && Double.isFinite(cell.number()), function + ": " + Formula.describe(cell));
        return cell.number();
    }
}
