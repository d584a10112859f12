/** Heat transfer in a slender channel whose cross-section varies along the flow. Start at {@code TaperedChannel}. */
package org.heatsheet.channel.tapered;
