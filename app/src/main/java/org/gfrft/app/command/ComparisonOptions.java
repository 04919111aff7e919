package org.gfrft.app.command;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Response;
import org.gfrft.app.cli.Arguments;
import org.gfrft.app.cli.BlockOptions;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.StudyOptions;
import org.gfrft.app.cli.StudyOptions.Subject;
import org.gfrft.core.Blocks;
import org.gfrft.core.Choice;
import org.gfrft.core.Orders;
import org.gfrft.core.Study;
import org.gfrft.report.sweep.RunSetting;
import org.gfrft.report.sweep.Setup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of one run of {@code compare}. */
final class ComparisonOptions {
  private static final String PLANES = "planes";
  private static final String TILES = "tiles";

  @Option(names = "-k", paramLabel = "K", split = ",", description = "Samples. Default: N/5.")
  private int[] samples = {};

  @Option(
      names = "--filter",
      paramLabel = "NAME",
      split = ",",
      description = "Sampling filters: g1, g2, cosine, rising, lowpass. Default: g1,g2.")
  private List<String> filters = new ArrayList<>();

  @Option(
      names = "--prior",
      paramLabel = "NAME",
      split = ",",
      description =
          "Priors, as NAME:option=value. Default: the paper's three and your own plugins; with"
              + " --history also learned, pca and bandlimited.")
  private List<String> priors = new ArrayList<>();

  @Option(
      names = "--mode",
      paramLabel = "NAME",
      split = ",",
      description = "Reconstruction modes. Default: unconstrained,predefined.")
  private List<String> modes = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "NAME",
      split = ",",
      description = "Baselines, or none. Default: all.")
  private List<String> baselines = new ArrayList<>();

  @Option(
      names = "--sampler",
      paramLabel = "NAME",
      description = "spectral (default), principal or nodes.")
  private String sampler = "spectral";

  @Option(
      names = "--at",
      paramLabel = "ID",
      split = ",",
      description = "The nodes that baselines and --sampler nodes read.")
  private List<String> at = new ArrayList<>();

  @Option(names = "--refine", description = "Seek the best order between grid points too.")
  private boolean refine;

  @Option(
      names = "--order",
      paramLabel = "WHICH",
      split = ",",
      description =
          "Add a column with an order for each of the planes, learned from --history, or of the tiles.")
  private List<String> finerOrders = new ArrayList<>();

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Repeat the draws of noise and nodes, for means and 95%% intervals.")
  private int trials = 1;

  @Mixin private BlockOptions blocking = new BlockOptions();
  @Mixin private StudyOptions study = new StudyOptions();

  StudyOptions study() {
    return study;
  }

  /** Checks the flags against the subject. Nothing is computed yet. */
  Plan plan(Job job, Subject subject) {
    requireFinerOrders(subject);
    Lineup lineup = Lineup.of(job, subject.network().nodes(), sampler, priors, modes, baselines);
    Blocks blocks = blocking.blocks(job, true).filter(own -> own.rows() > 1).orElse(Blocks.of(1));
    job.flags().useAll(ComparisonOptions.class);
    job.flags().use("--seed");
    Setup setup =
        subject
            .setup()
            .with(RunSetting.TRIALS, trials)
            .with(RunSetting.SAMPLER, Choice.of(sampler).toString())
            .with(RunSetting.BLOCK, blocks.rows())
            .with(RunSetting.TIME_ORDER, blocks.timeOrder());
    Study whole = lineup.enter(study.study(subject, subject.allRows(), blocks));
    return new Plan(study, subject, lineup, blocks, setup, enter(whole, subject));
  }

  /** Returns the study with rows alone, at order 1, against which time's gain is measured. */
  Study withRowsAlone(Plan plan) {
    Study alone = study.study(plan.subject(), plan.subject().allRows(), Blocks.of(1));
    return enterSampling(plan.lineup().enter(alone), plan.subject()).orders(Orders.of(1));
  }

  private void requireFinerOrders(Subject subject) {
    for (String word : finerOrders) {
      if (!List.of(PLANES, TILES).contains(word)) {
        throw new BadInputException(
            "--order takes planes or tiles, not '" + word + "'; --orders sets the orders to try");
      }
    }
    if (finerOrders.contains(PLANES) && subject.history().isEmpty()) {
      throw new BadInputException("--order planes is learned from past readings: give --history");
    }
    if (finerOrders.contains(TILES) && subject.setup().text(RunSetting.TILE).isEmpty()) {
      throw new BadInputException("--order tiles needs tiles: give --tile");
    }
  }

  private Study enter(Study whole, Subject subject) {
    if (finerOrders.contains(PLANES)) {
      whole.orderForEachPlane();
    }
    if (finerOrders.contains(TILES)) {
      whole.orderForEachTile();
    }
    return enterSampling(whole, subject).refine(refine);
  }

  private Study enterSampling(Study whole, Subject subject) {
    if (!filters.isEmpty()) {
      whole.filters(filters.stream().map(Response::named).toArray(Response[]::new));
    }
    if (samples.length > 0) {
      whole.samples(samples);
    }
    if (!at.isEmpty()) {
      whole.nodes(Arguments.nodes("--at", at, subject.network().graph()));
    }
    return whole.trials(trials);
  }
}
