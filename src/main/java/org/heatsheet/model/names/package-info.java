/** Finds a model's quantities by the names that people type. Internal. */
package org.heatsheet.model.names;
