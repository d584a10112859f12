/** A turning cut up to its heat sources: inputs, chip and forces. Internal. */
package org.heatsheet.catalogue.cutting.zone;
