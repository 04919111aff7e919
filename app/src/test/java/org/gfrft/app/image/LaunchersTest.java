package org.gfrft.app.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LaunchersTest {
  @TempDir Path tree;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aChangeInAnyModuleRebuildsTheImage() throws Exception {
    List<String> modules = matches("<module>(.*)</module>", "../pom.xml");
    Path launcher = script("gfrft", Files.readString(Path.of("../gfrft")));
    script("tools/mvn", "#!/bin/sh\n");
    script("app/target/gfrft/bin/gfrft", "#!/bin/sh\n");
    script("app/src/image/build.xml", "");
    script("pom.xml", "");
    for (String module : modules) {
      script(module + "/pom.xml", "");
      script(module + "/src/main/Source.java", "");
    }
    Instant built = Instant.now().plusSeconds(60);
    Files.setLastModifiedTime(script("app/target/gfrft.stamp", ""), FileTime.from(built));
    Launch launch = new Launch(launcher, tree, Map.of("PATH", tree + "/tools:/usr/bin:/bin"));

    assertThat(launch.run("--version").err()).isEmpty();
    assertThat(modules).contains("app", "extras/io");
    for (String module : modules) {
      for (String file : List.of("pom.xml", "src/main/Source.java")) {
        Path changed = tree.resolve(module).resolve(file);
        Files.setLastModifiedTime(changed, FileTime.from(built.plusSeconds(60)));
        assertThat(launch.run("--version").err()).as("%s", changed).contains("building");
        Files.setLastModifiedTime(changed, FileTime.from(built.minusSeconds(60)));
      }
    }
  }

  /** ImageIT runs the Unix launcher. The Windows one cannot run here, but can be held to it. */
  @Test
  void bothLaunchersYieldToTheSameCollectorsAndVariables() throws IOException {
    String names = "(Use\\w+GC|\\w*JAVA_\\w+|GFRFT_OPTS|java\\.library\\.path)";

    assertThat(matches(names, "src/image/bin/gfrft.cmd"))
        .contains("UseG1GC")
        .hasSameElementsAs(matches(names, "src/image/bin/gfrft"));
  }

  private static List<String> matches(String pattern, String file) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(Path.of(file)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private Path script(String name, String text) throws IOException {
    Path file = tree.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    return file;
  }
}
