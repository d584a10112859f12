/**
 * Each model's table of quantities, and cases built on those tables. Internal: what is public here is public only so
 * that the cell layer can reach it.
 */
package org.heatsheet.model;
