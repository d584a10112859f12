/** Mark a Folder, and the teacher's own variants. Internal. */
package org.heatsheet.calc.marking;
