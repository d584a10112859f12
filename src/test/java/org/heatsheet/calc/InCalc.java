package org.heatsheet.calc;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives a test the run's headless {@link Office}, with the built .oxt installed, or a new {@link Spreadsheet} in it.
 * Each kind of office is started once, when it is first needed, and ends with the run.
 */
public final class InCalc implements ParameterResolver {
    private static final ExtensionContext.Namespace STORE = ExtensionContext.Namespace.create(InCalc.class);
    private static final Map<String, Office> OFFICES = new HashMap<>();

    private static synchronized Office shared(String kind, UnaryOperator<OfficeProfile> settings) {
        return OFFICES.computeIfAbsent(
                kind, key -> settings.apply(new OfficeProfile()).start());
    }

    public static Office withAddIn() {
        return shared("with", profile -> profile);
    }

    public static Office withoutAddIn() {
        return shared("without", OfficeProfile::withoutAddIn);
    }

    public static Office russian() {
        return shared("russian", profile -> profile.language("ru").locale("ru-RU"));
    }

    /** Another version than the tested one under scripts/test-on, and otherwise the same office. */
    public static Office onThisMachine(boolean addIn) {
        if (System.getProperty("office.root", "").isEmpty()
                && System.getProperty("office.java", "").isEmpty()) {
            return addIn ? withAddIn() : withoutAddIn();
        }
        return shared("own " + addIn, profile -> (addIn ? profile : profile.withoutAddIn()).onThisMachine());
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        return type == Office.class || type == Spreadsheet.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        if (parameter.getParameter().getType() == Office.class) {
            return withAddIn();
        }
        Spreadsheet sheet = withAddIn().newSpreadsheet();
        context.getStore(STORE).put(sheet, sheet);
        return sheet;
    }
}
