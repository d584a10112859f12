package org.heatsheet.calc.odf;

import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;

/** Edits a part of an OpenDocument file as it streams by. It knows the sheet and the cell, and can leave elements out. */
public class OdfFilter extends XMLFilterImpl {
    private static final int NONE = -1;

    protected final Whereabouts at = new Whereabouts();
    private int droppedDepth = NONE;

    /** Leaves out the elements of this name. */
    static OdfFilter dropping(String element) {
        return new OdfFilter() {
            @Override
            protected boolean drops(String name, Attributes attributes) {
                return name.equals(element);
            }
        };
    }

    /** Whether to leave an element out, with all that is in it. */
    protected boolean drops(String name, Attributes attributes) {
        return false;
    }

    /** Writes what comes before an element, and gives its attributes. */
    protected Attributes enter(String name, Attributes attributes) throws SAXException {
        return attributes;
    }

    /** Writes what comes last in an element. */
    protected void finish(String name) throws SAXException {}

    /** Writes what comes after an element. */
    protected void follow(String name) throws SAXException {}

    protected final OdfWriter out() {
        return new OdfWriter(getContentHandler());
    }

    @Override
    public final void startElement(String uri, String localName, String name, Attributes attributes)
            throws SAXException {
        at.enter(name, attributes);
        if (droppedDepth == NONE && drops(name, attributes)) {
            droppedDepth = at.depth();
        }
        if (at.depth() == 1) {
            out().declarePrefixes();
        }
        if (droppedDepth == NONE) {
            super.startElement(uri, localName, name, enter(name, attributes));
        }
    }

    @Override
    public final void endElement(String uri, String localName, String name) throws SAXException {
        if (droppedDepth == NONE) {
            finish(name);
            super.endElement(uri, localName, name);
            follow(name);
        } else if (droppedDepth == at.depth()) {
            droppedDepth = NONE;
        }
        at.leave(name);
    }

    @Override
    public final void characters(char[] text, int start, int length) throws SAXException {
        if (droppedDepth == NONE) {
            super.characters(text, start, length);
        }
    }
}
