/**
 * Free convection on a vertical cone, with a magnetic field and radiation. Everything is dimensionless. Start at
 * {@link org.heatsheet.cone.Cone}; docs/models/cone.md defines the symbols.
 */
package org.heatsheet.cone;
