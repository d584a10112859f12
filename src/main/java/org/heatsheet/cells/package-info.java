/**
 * From cell values to a case and back: the input grammar, broadcasting and error numbers, with no UNO. Internal: what
 * is public here is public only so that the Calc layer and the build can reach it.
 */
package org.heatsheet.cells;
