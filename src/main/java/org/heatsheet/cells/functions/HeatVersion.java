package org.heatsheet.cells.functions;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.SheetFunction;

/** HEAT_VERSION: the version that the build wrote into a resource. */
final class HeatVersion extends SheetFunction {
    private final Grid version;

    HeatVersion() {
        super("HEAT_VERSION");
        try (BufferedReader lines = new BufferedReader(
                new InputStreamReader(HeatVersion.class.getResourceAsStream("version.txt"), StandardCharsets.UTF_8))) {
            version = Grid.of(Cell.of(lines.readLine()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected Grid compute(List<Grid> given) {
        return version;
    }
}
