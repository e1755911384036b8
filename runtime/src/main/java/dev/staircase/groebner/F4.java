package dev.staircase.groebner;

import dev.staircase.field.Field;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.linear.Coefficients;
import dev.staircase.linear.EchelonForm;
import dev.staircase.linear.Eliminator;
import dev.staircase.linear.Matrix;
import dev.staircase.linear.Pivot;
import dev.staircase.linear.Row;
import dev.staircase.polynomial.MonomialSort;
import dev.staircase.polynomial.Terms;
import dev.staircase.progress.Phase;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Faugère's F4 over GF(p): reduces all critical pairs of the least degree as one matrix. The kernel
 * serves for monomials alone, so one that was generated for QQ serves every prime.
 */
public final class F4 {
  private final Kernel kernel;
  private final Layout layout;
  private final Settings settings;
  private final Reporter reporter;
  private final Coefficients values;
  private final List<Element> generators = new ArrayList<>();
  private final List<Element> basis = new ArrayList<>();
  private final Leads leads;
  private final CriticalPairs pairs;
  private final MacaulayMatrix macaulay;
  private final Eliminator eliminator;
  private final @Nullable TraceRecorder recorder;
  private long monomialBytes;

  F4(
      Kernel kernel,
      Field field,
      List<Terms> inputs,
      Settings settings,
      @Nullable TraceRecorder recorder) {
    this.kernel = kernel;
    this.settings = settings;
    this.recorder = recorder;
    layout = kernel.layout();
    reporter = settings.reporter();
    values = new Coefficients(field);
    inputs.forEach(f -> generators.add(Element.of(f, values)));
    leads = new Leads(kernel, !layout.isGraded());
    pairs = new CriticalPairs(kernel, leads, inputs);
    eliminator = new Eliminator(field, settings.threads());
    macaulay = new MacaulayMatrix(kernel, eliminator);
  }

  public static List<Terms> reducedBasis(
      Kernel kernel, Field field, List<Terms> generators, Settings settings) {
    return new F4(kernel, field, generators, settings, null).complete();
  }

  /** What {@code Engine.tracked} returns. */
  public static List<Terms> tracked(Kernel kernel, List<Terms> generators) {
    F4 run = new F4(kernel, kernel.field(), generators, Settings.plain(), null);
    run.pairs.spareTags();
    run.reduceAllPairs();
    return run.pairs
        .basisAndTags()
        .mapToObj(i -> run.basis.get(i).toTerms(kernel, run.values))
        .toList();
  }

  List<Terms> complete() {
    reduceAllPairs();
    return reduced();
  }

  private void reduceAllPairs() {
    while (!pairs.isEmpty()) {
      PairList selected = pairs.removeLowestDegree();
      long degree = selected.degree(0);
      long missingLeads = missingLeads(degree);
      if (missingLeads > 0) {
        addRows(selected);
        for (Element f : newElements(preprocess(), missingLeads)) {
          basis.add(f);
          // In a graded order the degree of the lcm is a better guide than sugar.
          pairs.insert(f.monomials(), layout.isGraded() ? 0 : degree);
        }
      }
      forgetUnused();
      reporter.finished(Phase.PAIRS);
      reporter.step(degree, pairs.size(), basis.size());
    }
  }

  /**
   * Monomials are most of an element's memory, and where degrees fall most elements are soon spent.
   */
  private void forgetUnused() {
    BitSet used = pairs.elementsInUse();
    for (int i = used.nextClearBit(0); i < basis.size(); i = used.nextClearBit(i + 1)) {
      monomialBytes -= (long) Long.BYTES * basis.set(i, Element.SPENT).monomials().length;
    }
  }

  private long missingLeads(long degree) {
    HilbertGuide guide = settings.guide();
    return guide == null
        ? Long.MAX_VALUE
        : guide.missingLeads(
            degree,
            IntStream.range(0, leads.activeCount())
                .mapToObj(i -> layout.unpack(leads.active(), i))
                .toList());
  }

  /** For each lcm, the shortest of the multiples that reach it is the pivot for the others. */
  private void addRows(PairList selected) {
    macaulay.clear();
    long[] lcms = selected.lcms();
    int[] order = MonomialSort.decreasing(layout, lcms, selected.size());
    TreeSet<Integer> halves =
        new TreeSet<>(
            Comparator.<Integer>comparingInt(element -> basis.get(element).size())
                .thenComparingInt(element -> -element));
    for (int i = order.length - 1; i >= 0; i--) {
      int pair = order[i];
      if (selected.isGenerator(pair)) {
        macaulay.addRow(generators.get(selected.first(pair)), 0);
      } else {
        halves.add(selected.first(pair));
        halves.add(selected.second(pair));
      }
      if (!halves.isEmpty() && (i == 0 || !layout.same(lcms, pair, lcms, order[i - 1]))) {
        int shortest = halves.first();
        macaulay.addPivotWithLead(basis.get(shortest), lcms, pair);
        halves
            .tailSet(shortest, false)
            .forEach(element -> macaulay.addRowWithLead(basis.get(element), lcms, pair));
        halves.clear();
      }
    }
  }

  private Matrix preprocess() {
    macaulay.preprocess(leads.reducers(), basis);
    reporter.finished(Phase.PREPROCESSING);
    Matrix matrix = macaulay.toMatrix();
    if (recorder == null) {
      macaulay.releasePivots();
    }
    reporter.matrix(matrix.rowCount(), matrix.columnCount());
    reporter.finished(Phase.CONVERSION);
    eliminator.setBytesHeld(
        macaulay.bytes()
            + values.bytes()
            + monomialBytes
            + (recorder == null ? 0 : recorder.bytes()));
    return matrix;
  }

  /** The rows of the echelon form, by decreasing lead, so that no lead divides a later one. */
  private List<Element> newElements(Matrix matrix, long rankBound) {
    EchelonForm echelon =
        settings.probabilistic() && recorder == null
            ? eliminator.likelyEchelon(matrix, values, rankBound)
            : eliminator.echelon(matrix, values, rankBound);
    List<Pivot> pivots =
        recorder == null ? echelon.pivots() : recorder.echelonStep(macaulay, matrix, echelon);
    List<Element> elements = new ArrayList<>();
    for (Pivot pivot : pivots) {
      Element f = monicElement(pivot, values);
      macaulay.copyMonomial(pivot.row().lead(), f.monomials(), 0);
      monomialBytes += (long) Long.BYTES * f.monomials().length;
      elements.add(f);
    }
    reporter.reducedToZero(matrix.rows().size() - pivots.size());
    reporter.finished(Phase.REDUCTION);
    return elements;
  }

  /** The row after a leading 1, whose monomial the caller fills in. */
  private Element monicElement(Pivot pivot, Coefficients target) {
    Row row = pivot.row();
    int start = target.extend(1 + row.size());
    target.set(start, 1);
    pivot.values().copy(row.coefficients(), target, start + 1, row.size());
    return new Element(macaulay.monomials(row, 1), 1 + row.size(), start);
  }

  /** Reduces the tails of the minimal basis, as one last matrix. */
  private List<Terms> reduced() {
    int[] minimal = leads.minimalBasis();
    macaulay.clear();
    for (int element : minimal) {
      macaulay.addRow(basis.get(element), 1);
    }
    Matrix matrix = preprocess();
    List<Pivot> tails = eliminator.remainders(matrix, values);
    if (recorder != null) {
      tails = recorder.finalStep(macaulay, matrix, tails);
    }
    List<Terms> reduced = new ArrayList<>();
    for (int i = 0; i < minimal.length; i++) {
      Coefficients own = new Coefficients(values.field());
      Element f = monicElement(tails.get(i), own);
      layout.copy(leads.all(), minimal[i], f.monomials(), 0);
      reduced.add(f.toTerms(kernel, own));
      basis.set(minimal[i], Element.SPENT);
      if (recorder != null) {
        recorder.addResult(f.monomials());
      }
    }
    reporter.finished(Phase.REDUCTION);
    reporter.report();
    return reduced;
  }
}
