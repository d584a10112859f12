/** The commands of the HeatSheet menu, and their dialogs. Internal. */
package org.heatsheet.calc.menu;
