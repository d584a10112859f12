/** Worked solutions, searches and slopes over a case. Internal. */
package org.heatsheet.model.solving;
