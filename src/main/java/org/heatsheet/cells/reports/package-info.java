/** The functions that describe a whole case. Internal. */
package org.heatsheet.cells.reports;
