/** Mends HeatSheet's own formulas in a document that has been opened. Internal. */
package org.heatsheet.calc.mend;
