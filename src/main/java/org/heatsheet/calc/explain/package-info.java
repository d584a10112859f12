/** Explain This Cell. Internal. */
package org.heatsheet.calc.explain;
