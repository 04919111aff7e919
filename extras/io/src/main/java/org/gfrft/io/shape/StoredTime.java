package org.gfrft.io.shape;

import java.time.ZoneId;
import java.util.Optional;

/**
 * A time that its file stores as one, so that nothing about it has to be guessed.
 *
 * @param seconds since 1970, in UTC if there is a zone and else on the local clock; without a date,
 *     since midnight or since the start
 * @param isDated false for a time of day or a duration
 */
public record StoredTime(double seconds, boolean isDated, Optional<ZoneId> zone) {}
