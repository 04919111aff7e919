/** Operators as products of rotations, sparse and dense factors that simplify each other. */
package org.gfrft.core.operator;
