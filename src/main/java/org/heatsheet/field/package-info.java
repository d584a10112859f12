/** The temperature field of a whole cut: chip, part and tool. Internal. */
package org.heatsheet.field;
