/** Dialogs, and writing to a sheet. Internal. */
package org.heatsheet.calc.ui;
