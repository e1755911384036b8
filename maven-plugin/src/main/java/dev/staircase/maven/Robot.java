package dev.staircase.maven;

import dev.staircase.cli.sources.SystemFiles;
import dev.staircase.compiler.formats.ChainChoice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugin.MojoFailureException;
import org.jspecify.annotations.Nullable;

/** The settings of one URDF file, as Maven fills them in from an element of {@code robots}. */
public final class Robot {
  private static final String IN_POM =
      "<%s>%s</%1$s> in this file's <robot> under the plugin's <robots>";

  private @Nullable String file;
  private @Nullable String tip;
  private final List<String> known = new ArrayList<>();

  /** Its path below the source directory, or an Ant pattern. */
  public void setFile(String file) {
    this.file = file;
  }

  /** The link that is to reach the target. */
  public void setTip(String tip) {
    this.tip = tip;
  }

  /** Joints that are parameters, between commas. The element may be repeated. */
  public void setKnown(String joints) {
    known.add(joints);
  }

  static List<SystemFiles.Robot> all(List<Robot> robots) throws MojoFailureException {
    return all(robots, ChainChoice.DEFAULT);
  }

  /** The second argument is for the files that have no settings of their own. */
  static List<SystemFiles.Robot> all(List<Robot> robots, ChainChoice others)
      throws MojoFailureException {
    List<SystemFiles.Robot> all = new ArrayList<>();
    for (Robot robot : robots) {
      if (robot.file == null) {
        throw new MojoFailureException("each <robot> needs a <file>, such as com/acme/arm.urdf");
      }
      all.add(
          new SystemFiles.Robot(
              robot.file, chain(robot.tip, String.join(",", robot.known), IN_POM)));
    }
    all.add(
        new SystemFiles.Robot(
            SystemFiles.ROBOTS, others.isDefault() ? chain(null, null, IN_POM) : others));
    return all;
  }

  static ChainChoice chain(@Nullable String tip, @Nullable String known, String spelling) {
    List<String> joints =
        Arrays.stream(Objects.requireNonNullElse(known, "").split(",", -1))
            .map(String::strip)
            .filter(it -> !it.isEmpty())
            .toList();
    return new ChainChoice(tip, joints, spelling);
  }
}
