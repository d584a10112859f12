package org.heatsheet.model;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every table of quantities in the add-in. */
public final class Catalogue {
    private static final List<Model> MODELS = Stream.of(
                    CuttingModel.table(),
                    ToolShapeFunction.table(),
                    InterruptedModel.table(),
                    CoolantModel.table(),
                    WorkpieceModel.table(),
                    GrindingModel.table(),
                    BurnishingModel.table(),
                    SourceFunctions.table(),
                    GraetzFunctions.table(),
                    EllipticModel.table(),
                    MathieuFunctions.table(),
                    TaperedModel.table(),
                    ConeModel.table())
            .map(Model::new)
            .collect(Collectors.toList());

    private static final Words<Model> NAMED = new Words<>();

    static {
        MODELS.stream().filter(Model::isNamed).forEach(model -> NAMED.add(model.name(), model));
    }

    private Catalogue() {}

    /** The named models and the tables behind the positional functions. */
    public static List<Model> all() {
        return Collections.unmodifiableList(MODELS);
    }

    /** The models that users can name. */
    public static Words<Model> named() {
        return NAMED;
    }
}
