package dev.staircase.processor.ring;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.field.Rational;
import dev.staircase.kernel.Layout;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.processor.source.Overrides;
import dev.staircase.text.PolynomialText;
import java.util.List;
import java.util.Optional;

/** The ring's kernel, with the search for a divisor unrolled for the leads of one basis. */
public final class LeadKernelWriter {
  private static final int MAX_WORDS = 16;

  /** At about 14 bytes for each word that is tested, the search is one method that compiles. */
  private static final int MAX_TESTS = 256;

  private LeadKernelWriter() {}

  /** Nothing past the budget, where the ring's own loop over a table of leads does as well. */
  public static Optional<TypeSpec> kernel(
      ClassName name, ClassName ringName, Ring ring, List<Terms> basis) {
    Layout layout = ring.kernel().layout();
    List<Terms> leads = basis.stream().map(f -> ring.term(Rational.ONE, f.exponents(0))).toList();
    if (leads.isEmpty()
        || layout.words() > MAX_WORDS
        || leads.size() * layout.words() > MAX_TESTS
        || !leads.stream().allMatch(lead -> lead.layout().equals(layout))) {
      return Optional.empty();
    }
    Words words = new Words(layout);
    MethodSpec.Builder search =
        Overrides.of("findDivisor", "leads", "from", "to", "monomials", "index")
            .beginControlFlow("if (from != 0 || to != $L)", leads.size())
            .addStatement("return super.findDivisor(leads, from, to, monomials, index)")
            .endControlFlow()
            .addCode(words.load("m", "monomials", "index"))
            .addComment("A lead divides the monomial if subtracting it borrows from no guard bit.");
    for (int i = 0; i < leads.size(); i++) {
      long[] lead = leads.get(i).monomials();
      String divides =
          words
              .join("&&", w -> words.borrow(Words.hex(lead[w]), "m" + w, w) + " == 0")
              .replace("$W", " ");
      search.addCode(
          "if (" + divides + ") return $L; // $L\n",
          i,
          Javadoc.escape(PolynomialText.print(ring, leads.get(i))));
    }
    return Optional.of(
        RingGenerator.withLayout(GeneratedTypes.nested(name), words)
            .addJavadoc("Divides by the basis alone, with its leading monomials as constants.\n")
            .superclass(ringName.nestedClass("UnrolledKernel"))
            .addMethod(search.addStatement("return -1").build())
            .build());
  }
}
