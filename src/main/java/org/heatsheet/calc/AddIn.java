package org.heatsheet.calc;

import com.sun.star.table.XCellRange;
import org.heatsheet.XHeatSheet;

/** The object that Calc calls. Each method of the IDL only passes its arguments on. */
public final class AddIn extends Service implements XHeatSheet {
    public static final String SERVICE = "org.heatsheet.HeatSheet";

    public AddIn() {
        super(SERVICE);
    }

    @Override
    public Object toolFlux(Object which, Object[] inputs) {
        return Calls.withRest("TOOL_FLUX", inputs, which);
    }

    @Override
    public Object contactTemp(Object which, Object[] inputs) {
        return Calls.withRest("CONTACT_TEMP", inputs, which);
    }

    @Override
    public Object toolTemp(Object which, Object[] inputs) {
        return Calls.withRest("TOOL_TEMP", inputs, which);
    }

    @Override
    public Object toolShape(Object source, Object psi, Object eta, Object zeta, Object alpha, Object chi, Object fo) {
        return Calls.of("TOOL_SHAPE", source, psi, eta, zeta, alpha, chi, fo);
    }

    @Override
    public Object interruptedTemp(Object which, Object[] inputs) {
        return Calls.withRest("INTERRUPTED_TEMP", inputs, which);
    }

    @Override
    public Object coolantHtc(Object which, Object[] inputs) {
        return Calls.withRest("COOLANT_HTC", inputs, which);
    }

    @Override
    public Object workpieceTemp(Object which, Object[] inputs) {
        return Calls.withRest("WORKPIECE_TEMP", inputs, which);
    }

    @Override
    public Object grindingTemp(Object which, Object[] inputs) {
        return Calls.withRest("GRINDING_TEMP", inputs, which);
    }

    @Override
    public Object burnishFlux(Object which, Object[] inputs) {
        return Calls.withRest("BURNISH_FLUX", inputs, which);
    }

    @Override
    public Object burnishTemp(Object which, Object[] inputs) {
        return Calls.withRest("BURNISH_TEMP", inputs, which);
    }

    @Override
    public Object fastSource(Object psi, Object nu, Object pe, Object law, Object k0) {
        return Calls.of("FAST_SOURCE", psi, nu, pe, law, k0);
    }

    @Override
    public Object bandSource(Object psi, Object nu, Object pe, Object law, Object k0) {
        return Calls.of("BAND_SOURCE", psi, nu, pe, law, k0);
    }

    @Override
    public Object powerFit(Object y, Object[] xs) {
        return Calls.withRest("POWER_FIT", xs, y);
    }

    @Override
    public Object graetzTheta(Object x, Object r, Object method, Object terms) {
        return Calls.of("GRAETZ_THETA", x, r, method, terms);
    }

    @Override
    public Object graetzBulk(Object x) {
        return Calls.of("GRAETZ_BULK", x);
    }

    @Override
    public Object graetzNu(Object x, Object kind) {
        return Calls.of("GRAETZ_NU", x, kind);
    }

    @Override
    public Object graetzEigen(Object n, Object which) {
        return Calls.of("GRAETZ_EIGEN", n, which);
    }

    @Override
    public Object graetzResidual(Object x, Object r, Object method, Object terms) {
        return Calls.of("GRAETZ_RESIDUAL", x, r, method, terms);
    }

    @Override
    public Object mathieuChannelQ(Object which, Object[] inputs) {
        return Calls.withRest("MATHIEU_CHANNEL_Q", inputs, which);
    }

    @Override
    public Object mathieuChannelT(Object which, Object[] inputs) {
        return Calls.withRest("MATHIEU_CHANNEL_T", inputs, which);
    }

    @Override
    public Object mathieuChannelRoot(Object n, Object m, Object xi1, Object xi2) {
        return Calls.of("MATHIEU_CHANNEL_ROOT", n, m, xi1, xi2);
    }

    @Override
    public Object mathieuA(Object order, Object q) {
        return Calls.of("MATHIEU_A", order, q);
    }

    @Override
    public Object mathieuCe(Object order, Object q, Object eta) {
        return Calls.of("MATHIEU_CE", order, q, eta);
    }

    @Override
    public Object taperedChannelT(Object which, Object[] inputs) {
        return Calls.withRest("TAPERED_CHANNEL_T", inputs, which);
    }

    @Override
    public Object taperedChannelQ(Object which, Object[] inputs) {
        return Calls.withRest("TAPERED_CHANNEL_Q", inputs, which);
    }

    @Override
    public Object coneFlow(Object which, Object[] inputs) {
        return Calls.withRest("CONE_FLOW", inputs, which);
    }

    @Override
    public Object coneFriction(Object which, Object[] inputs) {
        return Calls.withRest("CONE_FRICTION", inputs, which);
    }

    @Override
    public Object coneNusselt(Object which, Object[] inputs) {
        return Calls.withRest("CONE_NUSSELT", inputs, which);
    }

    @Override
    public Object coneSettling(Object which, Object[] inputs) {
        return Calls.withRest("CONE_SETTLING", inputs, which);
    }

    @Override
    public Object heatValue(Object model, Object name, Object[] inputs) {
        return Calls.withRest("HEAT_VALUE", inputs, model, name);
    }

    @Override
    public Object heatSteps(Object model, Object[] inputs) {
        return Calls.withRest("HEAT_STEPS", inputs, model);
    }

    @Override
    public Object heatInputs(Object model) {
        return Calls.of("HEAT_INPUTS", model);
    }

    @Override
    public Object heatCheck(Object model, Object[] inputs) {
        return Calls.withRest("HEAT_CHECK", inputs, model);
    }

    @Override
    public Object heatSolve(
            Object model, Object name, Object target, Object unknown, Object low, Object high, Object[] inputs) {
        return Calls.withRest("HEAT_SOLVE", inputs, model, name, target, unknown, low, high);
    }

    @Override
    public Object heatWhy(XCellRange cell) {
        return ErrorCells.explain(cell);
    }

    @Override
    public Object heatMaterial(Object name, Object property) {
        return Calls.of("HEAT_MATERIAL", name, property);
    }

    @Override
    public Object heatVersion() {
        return Calls.of("HEAT_VERSION");
    }
}
