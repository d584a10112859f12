/** Insert Working. Internal. */
package org.heatsheet.calc.working;
