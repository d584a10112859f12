/** What every function that users type has in common. Internal. */
package org.heatsheet.cells.call;
