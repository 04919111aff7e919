/** What the framework hands to plugins, and how it calls them. */
package org.gfrft.core.context;
