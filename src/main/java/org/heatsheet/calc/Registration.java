package org.heatsheet.calc;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.Factory;
import com.sun.star.uno.XComponentContext;
import org.heatsheet.calc.addin.AddIn;
import org.heatsheet.calc.mend.MendOnOpening;
import org.heatsheet.calc.menu.MenuJob;
import org.heatsheet.calc.panel.EditWatch;
import org.heatsheet.calc.panel.PanelFactory;

/** LibreOffice's Java loader finds this class through the jar's manifest, and calls its one method by name. */
public final class Registration {
    private Registration() {}

    public static XSingleComponentFactory __getComponentFactory(String implementation) {
        if (implementation.equals(AddIn.class.getName())) {
            return Factory.createComponentFactory(WatchedAddIn.class, implementation, new String[] {AddIn.SERVICE});
        }
        if (implementation.equals(MenuJob.class.getName())) {
            return Factory.createComponentFactory(MenuJob.class, new String[] {MenuJob.SERVICE});
        }
        if (implementation.equals(MendOnOpening.class.getName())) {
            return Factory.createComponentFactory(MendOnOpening.class, new String[] {MendOnOpening.SERVICE});
        }
        if (implementation.equals(PanelFactory.class.getName())) {
            return Factory.createComponentFactory(PanelFactory.class, new String[] {PanelFactory.SERVICE});
        }
        return null;
    }

    /** The add-in, joined to the bar that follows its calls. */
    public static final class WatchedAddIn {
        private WatchedAddIn() {}

        /** UNO's component factory calls it by name. */
        public static Object __create(XComponentContext context) {
            return AddIn.create(new EditWatch(context)::called);
        }
    }
}
