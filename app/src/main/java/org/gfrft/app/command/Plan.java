package org.gfrft.app.command;

import java.util.Optional;
import org.gfrft.app.cli.StudyOptions;
import org.gfrft.app.cli.StudyOptions.Subject;
import org.gfrft.core.Blocks;
import org.gfrft.core.Comparison;
import org.gfrft.core.Study;
import org.gfrft.report.sweep.Setup;
import org.gfrft.report.sweep.SweepRun;

/** One comparison, ready to run, with all that it takes to run others like it. */
record Plan(
    StudyOptions options, Subject subject, Lineup lineup, Blocks blocks, Setup setup, Study study) {

  /** Returns the run that its results make. */
  SweepRun ran(Comparison comparison, Optional<Comparison> rowsAlone) {
    return new SweepRun(
        setup, subject.signals().names(), subject.table().isEmpty(), comparison, rowsAlone);
  }
}
