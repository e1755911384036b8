package dev.staircase.compiler.closedform;

import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.PolynomialForm;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The way to all solutions of a block, without a template: steps, a loop of joints, or both. Each
 * solution is among the points that they give.
 *
 * @param values of the unknowns of the polynomial form, in the roots
 * @param loop which is solved if there are no steps, or if one of them leaves its unknown free
 * @param mostRoots that can meet the conditions
 * @param notes what was found, for people to read
 */
public record ClosedForm(
    PolynomialForm form,
    List<Step> steps,
    List<Node> values,
    @Nullable JointLoop loop,
    int mostRoots,
    List<String> notes) {
  /** What the runtime's {@code SixJointLoop} takes, and the root of each joint. */
  public record JointLoop(List<Node> geometry, List<Root> joints, List<Integer> cuts) {}

  List<Root> roots() {
    return Stream.concat(
            steps.stream().map(Step::root), loop == null ? Stream.empty() : loop.joints.stream())
        .distinct()
        .toList();
  }

  /** The roots that its steps can have, whatever the conditions say. */
  public int branches() {
    return steps.isEmpty()
        ? mostRoots
        : steps.stream().mapToInt(Step::degree).reduce(1, (a, b) -> a * b);
  }

  /** What was found, and the steps, for people to read. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(notes);
    steps.forEach(
        it ->
            lines.add(
                "Step %s finds %s.".formatted(lines.size() - notes.size() + 1, it.description())));
    if (loop != null) {
      lines.add(
          (steps.isEmpty() ? "All" : "Where a step fails, all")
              + " joints follow from the eigenvalues of a matrix of size 16.");
    }
    return lines;
  }

  /** In a few words. */
  public String method() {
    return steps.isEmpty() && loop != null ? "an eigenvalue problem of size 16" : "closed form";
  }
}
