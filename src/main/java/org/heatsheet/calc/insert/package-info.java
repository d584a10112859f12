/** Insert Case. Internal. */
package org.heatsheet.calc.insert;
