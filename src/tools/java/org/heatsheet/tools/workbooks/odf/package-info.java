/** Writes flat OpenDocument for Calc to load. UNO cannot make colour scales, and needs hundreds of calls a chart. */
package org.heatsheet.tools.workbooks.odf;
