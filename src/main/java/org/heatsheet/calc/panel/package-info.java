/** The panel in the sidebar, and the bar that leads to it. Internal. */
package org.heatsheet.calc.panel;
