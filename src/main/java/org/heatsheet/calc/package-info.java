/** Everything that speaks UNO: the add-in object, its registration and the menu. Internal. */
package org.heatsheet.calc;
