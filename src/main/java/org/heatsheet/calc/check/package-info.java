/** Check This Document. Internal. */
package org.heatsheet.calc.check;
