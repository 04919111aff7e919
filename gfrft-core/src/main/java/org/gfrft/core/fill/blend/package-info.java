/** Weighs estimates and scales their bands, by their errors on hidden readings. */
package org.gfrft.core.fill.blend;
