/** The model file, and the columns of its samples. */
package org.gfrft.app.model;
