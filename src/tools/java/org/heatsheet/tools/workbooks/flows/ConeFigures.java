package org.heatsheet.tools.workbooks.flows;

import static org.heatsheet.tools.workbooks.odf.Hue.BLUE;
import static org.heatsheet.tools.workbooks.odf.Hue.GREEN;
import static org.heatsheet.tools.workbooks.odf.Hue.ORANGE;
import static org.heatsheet.tools.workbooks.odf.Hue.PINK;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.heatsheet.tools.workbooks.flows.CurveFamily.Abscissa;
import org.heatsheet.tools.workbooks.layout.Block;
import org.heatsheet.tools.workbooks.layout.Charts;
import org.heatsheet.tools.workbooks.layout.Workbook;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Hue;
import org.heatsheet.tools.workbooks.odf.Sheet;

/** The cases of the cone paper's Figs 2 to 10, by the refined method. */
final class ConeFigures {
    // Each has its points closest where the curves bend most.
    private static final Abscissa ACROSS = squares("Y", 0, 45, 8);
    private static final Abscissa ALONG = squares("X", 3, 25, 1);
    private static final Abscissa IN_TIME = squares("t", 5, 28, 5);

    private static final String VELOCITY = "CONE_FLOW('U'";
    private static final String TEMPERATURE = "CONE_FLOW('T'";

    private ConeFigures() {}

    private static Abscissa squares(String name, int first, int last, double end) {
        return new Abscissa(
                name,
                IntStream.rangeClosed(first, last)
                        .mapToDouble(i -> Math.round(1000 * end * i * i / (last * last)) / 1000.0)
                        .toArray());
    }

    static void addTo(Workbook book) {
        List<CurveFamily> families = new ArrayList<>();
        families.add(isothermalAndLinear("2a", VELOCITY, "U"));
        families.add(isothermalAndLinear("2b", TEMPERATURE, "T"));
        families.add(atFourPlaces("3a", VELOCITY, "U"));
        families.add(atFourPlaces("3b", TEMPERATURE, "T"));
        families.add(airAndWater("4", VELOCITY, "U")
                .dotted(BLUE, 0.71, 0, 2.46)
                .dotted(GREEN, 0.71, 0.5, 3.2)
                .dotted(PINK, 7, 0, 3.97)
                .dotted(Hue.GREY, 0.71, 0, 0.5));
        families.add(airAndWater("5", TEMPERATURE, "T")
                .dotted(BLUE, 0.71, 0, 1.93)
                .dotted(GREEN, 0.71, 0.5, 1.83)
                .dotted(Hue.GREY, 0.71, 0, 0.45));
        families.add(
                fieldAndRadiation("6", VELOCITY, "U").dotted(PINK, 0, 1, 3.56).dotted(Hue.GREY, 0, 1, 0.32));
        families.add(fieldAndRadiation("7", TEMPERATURE, "T").dotted(Hue.GREY, 1, 1, 0.34));
        families.add(oneChangeEach("8a", "CONE_FRICTION('local'", "F", ALONG));
        families.add(oneChangeEach("8b", "CONE_NUSSELT('local'", "Nu", ALONG));
        families.add(oneChangeEach("9", "CONE_FRICTION('mean'", "F", IN_TIME).dashed(PINK, 0.71, 0.5, 0.5, 0.5));
        families.add(oneChangeEach("10", "CONE_NUSSELT('mean'", "Nu", IN_TIME).dashed(PINK, 0.71, 0.5, 0.5, 0.5));
        book.page("curves").unprinted().standingAlone().pane(families.toArray(Block[]::new));
        book.page("figures").standingAlone().pane((sheet, top) -> drawInPairs(sheet, top, families));
    }

    /** A pair with many curves has a printed page to itself, for its legends. */
    private static int drawInPairs(Sheet sheet, Area top, List<CurveFamily> families) {
        List<Integer> heights = List.of(13, 18, 30, 30, 17, 17);
        int down = 0;
        for (int pair = 0; pair < heights.size(); pair++) {
            Area place = top.part(down, 0, 1, top.columns());
            if (pair >= 2 && pair <= 4) {
                sheet.startPage(place);
            }
            down += Charts.of(
                            heights.get(pair),
                            families.get(2 * pair).chart(),
                            families.get(2 * pair + 1).chart())
                    .draw(sheet, place);
        }
        return down;
    }

    private static CurveFamily isothermalAndLinear(String figure, String call, String symbol) {
        return new CurveFamily(figure, call + ";'Pr';0.7", symbol, ACROSS, "n")
                .solid(BLUE, 0)
                .solid(ORANGE, 1);
    }

    private static CurveFamily atFourPlaces(String figure, String call, String symbol) {
        CurveFamily family = new CurveFamily(figure, call + ";'Pr';0.71;'M';0.5;'Nr';1", symbol, ACROSS, "n", "X");
        double[] places = {0.25, 0.5, 0.7, 1};
        for (int i = 0; i < places.length; i++) {
            family.solid(Hue.values()[i], 0, places[i]).dashed(Hue.values()[i], 1, places[i]);
        }
        return family;
    }

    private static CurveFamily airAndWater(String figure, String call, String symbol) {
        return new CurveFamily(figure, call + ";'M';0.5;'Nr';1", symbol, ACROSS, "Pr", "n", "t")
                .solid(BLUE, 0.71, 0)
                .dashed(BLUE, 7, 0)
                .solid(GREEN, 0.71, 0.5)
                .dashed(GREEN, 7, 0.5)
                .solid(ORANGE, 0.71, 1)
                .dashed(ORANGE, 7, 1);
    }

    private static CurveFamily fieldAndRadiation(String figure, String call, String symbol) {
        return new CurveFamily(figure, call + ";'Pr';0.71;'n';1", symbol, ACROSS, "M", "Nr", "t")
                .dashed(BLUE, 0, 0.5)
                .solid(BLUE, 0, 1)
                .dotted(BLUE, 0, 30)
                .dashed(GREEN, 0.5, 0.5)
                .solid(GREEN, 0.5, 1)
                .solid(ORANGE, 1, 1)
                .dotted(ORANGE, 1, 30);
    }

    /** The first case, and then each parameter changed by itself. */
    private static CurveFamily oneChangeEach(String figure, String call, String symbol, Abscissa abscissa) {
        return new CurveFamily(figure, call, symbol, abscissa, "Pr", "n", "M", "Nr")
                .namingOnlyChanges()
                .solid(Hue.GREY, 0.71, 0.5, 0.5, 1)
                .solid(BLUE, 7, 0.5, 0.5, 1)
                .solid(ORANGE, 0.71, 1, 0.5, 1)
                .solid(GREEN, 0.71, 0.5, 1, 1)
                .solid(PINK, 0.71, 0.5, 0.5, 30);
    }
}
