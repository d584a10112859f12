package org.heatsheet.catalogue.cutting.zone;

import java.util.Locale;
import org.heatsheet.model.Choice;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.text.Vocabulary;

/** The ways of solving a cut: the two lumped ones of every model, and the whole field. */
public enum CutMethod {
    REFINED,
    MANUAL,
    FIELD;

    /** The first is the default. */
    static Choice<CutMethod> addTo(ModelBuilder model, CutMethod... offered) {
        Vocabulary.Builder<CutMethod> words = new Vocabulary.Builder<>();
        for (CutMethod method : offered) {
            words.add(method.name().toLowerCase(Locale.ROOT), method);
        }
        return model.choice("method", words.build()).byDefault("refined").add();
    }
}
