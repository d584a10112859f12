package org.heatsheet.calc.panel;

/** A paragraph of the panel. */
final class Line {
    /** How it looks. The gap above it is in halves of a line's height. */
    enum Look {
        VALUE(0.4),
        HEADING(1.4),
        TEXT(0.6),
        /** Belongs to the line above. */
        DETAIL(0),
        QUIET(0.6),
        LINK(0.6),
        WARNING(0.6),
        REFUSAL(0.6);

        final double gap;

        Look(double gap) {
            this.gap = gap;
        }
    }

    final Look look;
    final String text;
    /** Null unless it is a link. */
    final Runnable action;

    Line(Look look, String text) {
        this.look = look;
        this.text = text;
        action = null;
    }

    Line(String text, Runnable action) {
        look = Look.LINK;
        this.text = text;
        this.action = action;
    }
}
