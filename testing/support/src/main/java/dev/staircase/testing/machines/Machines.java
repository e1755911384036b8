package dev.staircase.testing.machines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The machines whose models are among the resources. */
public final class Machines {
  private Machines() {}

  /** The ten for which the manual gives times. */
  public static List<Machine> ofTheTable() {
    List<Machine> all = new ArrayList<>(Arms.ofTheTable());
    all.addAll(List.of(Linkages.jansen(), truss(30), tanks(12), new Platforms.Hexapod()));
    return all;
  }

  /** Further ones, of other builds or written in other ways. */
  public static List<Machine> others() {
    List<Machine> spatial =
        List.of(
            new Platforms.Delta(false), new Platforms.Delta(true), new Platforms.Trilaterations());
    return Stream.of(Arms.rewritten(), Arms.others(), Linkages.others(), spatial, Cascade.others())
        .flatMap(List::stream)
        .toList();
  }

  public static List<Machine> all() {
    return Stream.concat(ofTheTable().stream(), others().stream()).toList();
  }

  /** Takes names with commas between them, where {@code table} and {@code others} are groups. */
  public static List<Machine> named(String names) {
    return Arrays.stream(names.split(",", -1)).flatMap(name -> group(name).stream()).toList();
  }

  private static List<Machine> group(String name) {
    List<Machine> group =
        switch (name) {
          case "table" -> ofTheTable();
          case "others" -> others();
          default -> all().stream().filter(it -> it.name().equals(name)).toList();
        };
    if (group.isEmpty()) {
      throw new IllegalArgumentException(name + " is not among " + all());
    }
    return group;
  }

  public static Machine tanks(int stages) {
    return Cascade.tanks(stages);
  }

  public static Machine truss(int points) {
    return Sketch.truss(points);
  }

  /** Rows of offset, length and twist in degrees, for the two arms that have a closed form. */
  public static Optional<double[]> denavitHartenberg(Machine machine) {
    return Optional.ofNullable(Map.of("puma-560", Arms.PUMA, "ur5e", Arms.UR5E).get(machine.name()))
        .map(double[]::clone);
  }
}
