/** Copies of a document, edited as their XML streams by. Internal. */
package org.heatsheet.calc.odf;
