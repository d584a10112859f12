/** The parts that a workbook is described with, and how they are laid out on its sheets. */
package org.heatsheet.tools.workbooks.layout;
