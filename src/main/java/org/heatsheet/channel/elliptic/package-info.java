/**
 * Heat transfer to plug flow between confocal ellipses. The public classes speak SI; behind them lengths are in units
 * of the inner major semi-axis a1, and temperatures are shares of the largest inlet excess over the wall.
 */
package org.heatsheet.channel.elliptic;
