package org.gfrft.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    shell.write(
        "long.csv",
        "Exported today",
        "day;house;room;temp",
        "01/02/2024;A;hall;20,5",
        "01/02/2024;A;attic;10",
        "02/02/2024;A;hall;NA",
        "03/02/2024;A;hall;22",
        "05/02/2024;A;attic;13");
    shell.write("graph.csv", "from,to,weight", "hall,attic,1", "shed,shed,1");
  }

  /** Returns the output with single spaces, in which to look for a line. */
  private List<String> lines(String flags) {
    return shell
        .run("inspect " + flags)
        .output()
        .lines()
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }

  @Test
  void itShowsRolesSizesTimesAndRanges() {
    assertThat(lines("--signals ~/long.csv"))
        .contains(
            "line 1 'Exported today' title the table begins below",
            "column 3 'room' node it tells the rows of one time apart",
            "size 4 rows of 2 sensors, with 4 gaps",
            "time span '01/02/2024' to '05/02/2024'",
            "step 1d, but for 1 interval",
            "'hall' 20.5 22 2 1",
            "'attic' 10 13 2 2");
  }

  @Test
  void theFlagsThatItPrintsGiveTheSameTableWithNothingLeftToGuess() {
    String opening = "to say so for this file: ";
    String flags =
        lines("--signals ~/long.csv").stream()
            .filter(line -> line.startsWith(opening))
            .findFirst()
            .orElseThrow()
            .substring(opening.length());

    Shell.Ended pinned = shell.run("fill --signals ~/long.csv " + flags);

    assertThat(flags).contains("--decimal comma", "--id-column room", "--dates dmy");
    assertThat(pinned.output()).isEqualTo(shell.run("fill --signals ~/long.csv").output());
    assertThat(pinned.err()).doesNotContain("no effect", "--id-column", "--dates");
  }

  @Test
  void itPrintsNoFlagThatWouldMeanAnotherColumn() throws IOException {
    shell.write("frame.csv", ",0,1,2", "2024-01-01,1.5,2,3", "2024-01-02,4,5,6");

    assertThat(lines("--signals ~/frame.csv"))
        .contains("to say so for this file: --separator comma --decimal point --sensors 0,1,2");
  }

  @Test
  void itShowsAGraphsPiecesAndMatchesTheTableToIt() {
    assertThat(lines("--graph ~/graph.csv --history ~/long.csv"))
        .contains(
            "size 3 nodes and 1 edge",
            "graph 2 pieces, with 1 isolated node",
            "column 3 'room' node it has the graph's ids",
            "'shed' - - 4 4");
  }

  @Test
  void itShowsHowFarItCameWithAFileThatItRefuses() throws IOException {
    shell.write("two.csv", "time,room,t,rh", "1,x,1.5,70", "1,y,2,71", "2,x,3,72", "2,y,4,73");

    Shell.Ended ended = shell.run("inspect --signals ~/two.csv");

    ended.isRefusal("'t', 'rh'", "--value");
    assertThat(ended.out()).contains("column 2 'room'", "--id-column room");
  }

  @Test
  void itMatchesATableToAModelOrAStoredFiller() {
    shell
        .run("generate --nodes 8 --pattern readings --count 60 --out ~/x.csv --out-graph ~/g.csv")
        .output();
    shell.run("fit --graph ~/g.csv --history ~/x.csv -k 2 --out ~/model.npz").output();
    shell.run("sample --model ~/model.npz --signals ~/x.csv --out ~/samples.csv").output();
    shell.run("fill --signals ~/x.csv --save-model ~/filler.npz").output();

    assertThat(lines("--model ~/model.npz --samples ~/samples.csv"))
        .anyMatch(line -> line.startsWith("size 60 rows of "));
    assertThat(lines("--model ~/filler.npz --signals ~/x.csv --rows 0..9"))
        .contains("size 10 rows of 8 sensors, with 0 gaps");
    shell.run("inspect --model ~/x.csv --signals ~/x.csv").isRefusal("x.csv");
    shell.run("inspect").isRefusal("--signals");
  }

  @Test
  void aReadersFlagThatNoFileNeededGetsANote() {

    assertThat(
            shell
                .run(
                    "inspect --graph ~/graph.csv --sigma 2 --signals ~/long.csv --header --dates dmy")
                .err())
        .contains("--sigma has no effect", "--header has no effect")
        .doesNotContain("--dates has");
  }

  @Test
  void stepCountsMonthsOnTheCalendar() throws IOException {
    shell.write("months.csv", "time,a", "2024-01-31,1", "2024-03-31,3", "2024-04-30,4");

    assertThat(shell.run("fill --signals ~/months.csv --step 1mo").records())
        .extracting(row -> row.get("time"))
        .containsExactly("2024-01-31", "2024-02-29", "2024-03-31", "2024-04-30");
    assertThat(lines("--signals ~/months.csv")).contains("step 1mo, but for 1 interval");
    shell.run("fill --signals ~/months.csv --step 1.5mo").isRefusal("whole months");
  }
}
