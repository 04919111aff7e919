/** Where input comes from: files, pipes and gzip, their hashes, and the memory to hold them. */
package org.gfrft.io.source;
