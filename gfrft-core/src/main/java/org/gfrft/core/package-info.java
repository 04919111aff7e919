/**
 * The library's face. Start at {@code Gfrft}, which holds one graph's decomposition. Objects here
 * are immutable and may be shared between threads, unless their documentation says otherwise.
 */
package org.gfrft.core;
