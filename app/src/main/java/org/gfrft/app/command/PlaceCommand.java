package org.gfrft.app.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gfrft.api.Graph;
import org.gfrft.app.cli.Arguments;
import org.gfrft.app.cli.Flags;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.LearningOptions;
import org.gfrft.app.cli.LearningOptions.Material;
import org.gfrft.app.cli.PageOptions;
import org.gfrft.app.cli.ResultOptions;
import org.gfrft.app.cli.RowNames;
import org.gfrft.core.Placement;
import org.gfrft.core.Placing;
import org.gfrft.report.PlacementReport;
import org.gfrft.report.render.Provenance;
import org.gfrft.report.view.PlacementView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "place",
    description = {
      "Choose K nodes to measure, ranked by how much each lowers the expected error.",
      "It learns from --history, and without one works from the graph alone.",
      ""
    })
final class PlaceCommand extends JobCommand {
  @Option(names = "-k", paramLabel = "K", description = "Nodes, with the kept ones. Default: N/5.")
  private @Nullable Integer samples;

  @Option(names = "--keep", paramLabel = "ID", split = ",", description = "Nodes measured already.")
  private List<String> keep = new ArrayList<>();

  @Option(names = "--forbid", paramLabel = "ID", split = ",", description = "Nodes not to choose.")
  private List<String> forbid = new ArrayList<>();

  @Mixin private ResultOptions result = new ResultOptions();
  @Mixin private PageOptions page = new PageOptions();
  @Mixin private LearningOptions options = new LearningOptions();

  @Override
  protected void run(Job job) {
    ResultOptions.Destination destination = result.open(job);
    PageOptions.PageTargets pages = page.open(job);
    Material material = options.read(job);
    Graph graph = material.network().graph();
    Placing placing =
        material
            .prior()
            .map(material.gfrft()::placing)
            .orElseGet(material.gfrft()::placing)
            .keep(Arguments.nodes("--keep", keep, graph))
            .forbid(Arguments.nodes("--forbid", forbid, graph));
    material
        .history()
        .ifPresent(table -> placing.history(table.values()).rowNames(RowNames.of(table)));
    if (samples != null) {
      placing.samples(samples);
    }
    Placement placement = placing.place();
    placement.notes().forEach(job::note);
    PlacementView view =
        new PlacementView(placement, graph.ids(), material.history().isPresent(), Flags.CONTROLS);
    Supplier<Provenance> provenance = () -> job.provenance(0, material.gfrft().backend());
    pages.write(
        () -> new PlacementReport(view).page(material.network(), material.gfrft().tiles()),
        provenance);
    destination.write(view, provenance);
  }
}
