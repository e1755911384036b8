package dev.staircase.campaigns.minimum;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A problem in the unknowns x, y and z, as a model and once more in Java.
 *
 * @param body the model without its declarations
 * @param freedom the dimension of the feasible set
 * @param chart maps the unit cube of that dimension onto a set that holds a best point
 * @param margin the least slack of the conditions
 * @param defect the residual of the equation, if there is one
 */
record Family(
    String name,
    String body,
    int freedom,
    Chart chart,
    Formula objective,
    Formula margin,
    Formula defect) {
  interface Formula {
    double at(Data p, double x, double y, double z);

    default double at(Data p, double[] point) {
      double[] all = Arrays.copyOf(point, 3);
      return at(p, all[0], all[1], all[2]);
    }
  }

  interface Chart {
    double[] at(Data p, double u, double v, double w);
  }

  Family(String name, String body, int freedom, Chart chart, Formula objective, Formula margin) {
    this(name, body, freedom, chart, objective, margin, (p, x, y, z) -> 0);
  }

  /** The objective, negated if it is to be maximized. */
  double cost(Data p, double[] point) {
    return (body.startsWith("maximize") ? -1 : 1) * objective.at(p, point);
  }

  /** The model of a generated solver. */
  String withParameters() {
    return "%sparameters: %s\n%s".formatted(unknowns(), String.join(", ", parameters()), body);
  }

  /** The model without parameters, which is solved exactly. */
  String withValues(Data p) {
    return parameters().stream()
        .map(it -> "let " + it + " = " + p.get(it) + "\n")
        .collect(Collectors.joining("", unknowns(), body));
  }

  double[] row(Data p) {
    return parameters().stream().mapToDouble(p::get).toArray();
  }

  private String unknowns() {
    return "variables: " + String.join(", ", letters("[xyz]")) + "\n";
  }

  List<String> parameters() {
    return letters("[a-frs]");
  }

  private List<String> letters(String pattern) {
    return Pattern.compile("\\b" + pattern + "\\b")
        .matcher(body)
        .results()
        .map(MatchResult::group)
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public String toString() {
    return name;
  }
}
