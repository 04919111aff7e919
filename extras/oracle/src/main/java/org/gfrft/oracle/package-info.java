/**
 * The method written out with dense matrices: the independent answers of the other modules' tests.
 */
package org.gfrft.oracle;
