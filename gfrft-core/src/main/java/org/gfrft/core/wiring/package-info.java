/** How Guice puts the chosen plugins into an engine. */
package org.gfrft.core.wiring;
