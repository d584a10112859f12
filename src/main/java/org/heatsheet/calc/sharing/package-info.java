/** Save a Copy for Sharing. Internal. */
package org.heatsheet.calc.sharing;
