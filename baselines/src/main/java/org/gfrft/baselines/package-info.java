/** Methods that interpolate K nodes, tuned by leave-one-out on those nodes. */
package org.gfrft.baselines;
