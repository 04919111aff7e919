/** What each sensor can read, as its own readings show. */
package org.gfrft.core.fill.sensor;
