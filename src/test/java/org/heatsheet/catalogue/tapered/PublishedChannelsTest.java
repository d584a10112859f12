package org.heatsheet.catalogue.tapered;

import static org.heatsheet.catalogue.Lab.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.heatsheet.catalogue.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Straight channels, whose results books print. */
class PublishedChannelsTest {
    private static final Lab STREAM =
            new Lab("tapered", "'b';10;'w0';0.01;'rho';1000;'cp';4180;'k';0.6;'Tin';20;'Tf';60");

    /** Incropera's table 8.2: developed laminar flow, with one wall held and the other insulated. */
    @ParameterizedTest
    @CsvSource({"0.05, 17.46, 4.06", "0.1, 11.56, 4.11", "0.25, 7.37, 4.23", "0.5, 5.74, 4.43"})
    void anAnnulusHasThePublishedNusseltNumbers(double ratio, double inner, double outer) {
        Lab annulus = STREAM.with("'shape';'annulus';'profile';'parabolic'")
                .with("a", 10 * ratio)
                .with("x", 8000 * (1 - ratio) * (1 - ratio));
        assertEquals(
                inner, annulus.with("'h';0;'h1';1E9;'Tf1';60;'side';'inner'").value("Nu"), 0.005);
        assertEquals(outer, annulus.with("h", 1e9).value("Nu"), 0.005);
    }

    @Test
    void plugFlowInAPipeIsNeverSilent() {
        Lab pipe = STREAM.with("'shape';'pipe';'h';300;'x';400");
        assertEquals(2, pipe.level());
        assertSays("TUBE_TEMP", pipe.check());
        assertEquals(1, pipe.with("'profile';'plug'").level());
        assertEquals("OK", pipe.with("'profile';'parabolic'").check());
    }
}
