package dev.staircase.samples.sketch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.staircase.error.StaircaseException;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.Locale;
import java.util.StringJoiner;

/** Builds a sketch from the lines that its user types, and prints its layouts on request. */
public final class SketchPad {
  private static final String HELP =
      "type one of: fix A x y, point A, distance A B length, horizontal A B, vertical A B, right A B C, show, solve";

  private final Sketch sketch = new Sketch();
  private final PrintStream out;

  SketchPad(PrintStream out) {
    this.out = out;
  }

  public static void main(String[] arguments) {
    System.out.println(HELP);
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .forEach(new SketchPad(System.out)::obey);
  }

  /** A line that fails leaves the sketch as it was. */
  void obey(String line) {
    String[] words = line.strip().split("\\s+", -1);
    try {
      switch (words[0] + "/" + (words.length - 1)) {
        case "/0" -> {}
        case "fix/3" ->
            sketch.fix(words[1], Double.parseDouble(words[2]), Double.parseDouble(words[3]));
        case "point/1" -> sketch.addPoint(words[1]);
        case "distance/3" -> sketch.setDistance(words[1], words[2], Double.parseDouble(words[3]));
        case "horizontal/2" -> sketch.makeHorizontal(words[1], words[2]);
        case "vertical/2" -> sketch.makeVertical(words[1], words[2]);
        case "right/3" -> sketch.makeRightAngle(words[1], words[2], words[3]);
        case "show/0" -> out.println(sketch.text());
        case "solve/0" -> print(sketch.solve());
        default -> out.println(HELP);
      }
    } catch (NumberFormatException e) {
      out.println("error: expected a number, as in 2.5");
    } catch (IllegalArgumentException | StaircaseException e) {
      out.println("error: " + e.getMessage());
    }
  }

  private void print(Sketch.Result result) {
    for (Sketch.Layout layout : result.layouts()) {
      StringJoiner points = new StringJoiner("  ");
      layout
          .points()
          .forEach(
              (name, at) ->
                  points.add(
                      String.format(Locale.ROOT, "%s (%.4f, %.4f)", name, at.get(0), at.get(1))));
      out.println(points);
    }
    if (!result.isComplete()) {
      out.println("the sketch is at a dead point, so there may be other layouts");
    } else if (result.layouts().isEmpty()) {
      out.println("no layout has these dimensions");
    }
  }
}
