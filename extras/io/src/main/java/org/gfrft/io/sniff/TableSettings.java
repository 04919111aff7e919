package org.gfrft.io.sniff;

import java.util.List;
import java.util.Map;
import org.gfrft.io.ReaderSettings.DateOrder;
import org.gfrft.io.source.Given;

/**
 * What the user has said about tables of signals; the rest is found from the file.
 *
 * @param header whether the first row names the columns
 * @param labels how many columns of labels stand in front
 * @param transpose present if a row is a node
 * @param byPosition present if ids are to be ignored
 * @param missing further markers of a gap
 * @param dateOrder how to read dates such as 01/02/2024
 * @param ids the file that names the columns
 * @param value which of several kinds of readings to take
 * @param where for some columns, the cells of the rows to keep
 * @param sensors the columns of readings
 * @param idColumn alternatives for the columns that name each row's node
 * @param timeColumn the columns of the time
 */
public record TableSettings(
    Given<Boolean> header,
    Given<Integer> labels,
    Given<Boolean> transpose,
    Given<Boolean> byPosition,
    Given<List<String>> missing,
    Given<DateOrder> dateOrder,
    Given<String> ids,
    Given<String> value,
    Given<Map<String, List<String>>> where,
    Given<String> sensors,
    Given<List<String>> idColumn,
    Given<String> timeColumn) {}
