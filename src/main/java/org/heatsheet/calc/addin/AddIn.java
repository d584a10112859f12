package org.heatsheet.calc.addin;

import com.sun.star.lang.XServiceInfo;
import com.sun.star.lang.XTypeProvider;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.Type;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.heatsheet.XHeatSheet;
import org.heatsheet.calc.office.FunctionNames;
import org.heatsheet.calc.office.Service;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;

/** The object that Calc calls. It is a proxy, since every method of the IDL only passes its arguments on. */
public final class AddIn extends Service {
    public static final String SERVICE = FunctionNames.SERVICE;

    private static final Class<?>[] INTERFACES = {XHeatSheet.class, XServiceInfo.class, XTypeProvider.class};

    private final Map<String, SheetFunction> byMethod = new HashMap<>();

    private final Runnable afterCall;

    private AddIn(Runnable afterCall) {
        super(SERVICE);
        this.afterCall = afterCall;
        SheetFunctions.all().forEach(function -> byMethod.put(FunctionNames.method(function), function));
    }

    /** {@code afterCall} runs for every cell that is calculated, so it must cost next to nothing. */
    public static Object create(Runnable afterCall) {
        AddIn addIn = new AddIn(afterCall);
        return Proxy.newProxyInstance(
                AddIn.class.getClassLoader(),
                INTERFACES,
                (proxy, method, arguments) -> addIn.answer(method, arguments));
    }

    @Override
    public Type[] getTypes() {
        return Arrays.stream(INTERFACES).map(Type::new).toArray(Type[]::new);
    }

    private Object answer(Method method, Object[] arguments) throws ReflectiveOperationException {
        SheetFunction function = byMethod.get(method.getName());
        if (function == null) {
            return method.invoke(this, arguments);
        }
        if ("heatWhy".equals(method.getName())) {
            return ErrorCells.explain((XCellRange) arguments[0]);
        }
        Object result = arguments == null ? Calls.of(function) : Calls.of(function, arguments);
        afterCall.run();
        return result;
    }
}
