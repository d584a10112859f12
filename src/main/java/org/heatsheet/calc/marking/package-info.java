/** Mark a Folder. Internal. */
package org.heatsheet.calc.marking;
