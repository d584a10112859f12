/** Finds the HeatSheet calls of a formula, and what they have to say. Internal. */
package org.heatsheet.calc.calls;
