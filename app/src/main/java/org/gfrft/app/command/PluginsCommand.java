package org.gfrft.app.command;

import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.ResultOptions;
import org.gfrft.io.output.Json;
import org.gfrft.report.render.Format;
import org.gfrft.report.view.PluginsView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "plugins",
    description = {"What is installed, with its options and origin.", ""})
final class PluginsCommand extends JobCommand {
  @Mixin private ResultOptions result = new ResultOptions();

  @Override
  protected void run(Job job) {
    ResultOptions.Destination destination = result.open(job);
    PluginsView view = new PluginsView(job.plugins());
    if (destination.format() == Format.JSON) {
      Json.write(destination.output().stream(), view::writeJson);
    } else {
      destination.write(view, () -> job.provenance(0, "none"));
    }
  }
}
