/** The menu's items, and what each runs. Internal. */
package org.heatsheet.calc.menu;
