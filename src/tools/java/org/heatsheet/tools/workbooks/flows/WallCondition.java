package org.heatsheet.tools.workbooks.flows;

import java.util.List;
import java.util.Locale;

/** The three conditions at a tube's wall. Each input has a cell on the sheet, such as wall_Tw. */
enum WallCondition {
    HELD("@wall.held", "Tw"),
    FLUX("@wall.flux", "qw", "power"),
    FILM("@wall.film", "h", "Tf");

    final String title;
    final List<String> inputs;

    WallCondition(String title, String... inputs) {
        this.title = title;
        this.inputs = List.of(inputs);
    }

    /** The tube and this wall as arguments. Calc would pass an empty cell as 0. */
    String arguments() {
        if (this == FLUX) {
            return "Tube;'qw';Wall_flux";
        }
        StringBuilder arguments = new StringBuilder("Tube");
        inputs.forEach(name -> arguments.append(";'%s';IF(wall_%1$s='';'';wall_%1$s)".formatted(name)));
        return arguments.toString();
    }

    /** A name for one of this wall's results. */
    String cell(String result) {
        return result + "_" + name().toLowerCase(Locale.ROOT);
    }
}
