/** Heat in machining by Reznikov's heat-source method. Everything is in SI. */
package org.heatsheet.machining;
