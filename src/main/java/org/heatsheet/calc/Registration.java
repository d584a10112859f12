package org.heatsheet.calc;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.Factory;
import org.heatsheet.calc.addin.AddIn;
import org.heatsheet.calc.mend.MendOnOpening;
import org.heatsheet.calc.menu.MenuJob;

/** LibreOffice's Java loader finds this class through the jar's manifest, and calls its one method by name. */
public final class Registration {
    private Registration() {}

    public static XSingleComponentFactory __getComponentFactory(String implementation) {
        if (implementation.equals(AddIn.class.getName())) {
            return Factory.createComponentFactory(AddIn.class, new String[] {AddIn.SERVICE});
        }
        if (implementation.equals(MenuJob.class.getName())) {
            return Factory.createComponentFactory(MenuJob.class, new String[] {MenuJob.SERVICE});
        }
        if (implementation.equals(MendOnOpening.class.getName())) {
            return Factory.createComponentFactory(MendOnOpening.class, new String[] {MendOnOpening.SERVICE});
        }
        return null;
    }
}
