/** Forced convection in channels: the Graetz tube, an elliptic annulus and a tapered channel. Everything is in SI. */
package org.heatsheet.channel;
