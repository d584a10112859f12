/** Programs that build, document and drive the add-in. None of this is shipped. */
package org.heatsheet.tools;
