/** Numerical tools that the models share. Internal: public only so that the other packages can reach them. */
package org.heatsheet.math;
