package dev.staircase.processor.quotient;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.kernel.Layout;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.text.PolynomialText;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The ring's kernel, with the search for a divisor unrolled for the leads of one basis. */
final class LeadKernelWriter {
  private static final int MAX_WORDS = 16;

  /** At about 14 bytes for each word that is tested, the search is one method that compiles. */
  private static final int MAX_TESTS = 256;

  private LeadKernelWriter() {}

  /** Nothing past the budget, where the ring's own loop over a table of leads does as well. */
  static Optional<TypeSpec> kernel(
      ClassName name, ClassName ringName, Ring ring, List<Terms> basis) {
    Layout layout = ring.kernel().layout();
    List<Terms> leads = basis.stream().map(f -> ring.term(Rational.ONE, f.exponents(0))).toList();
    if (leads.isEmpty()
        || layout.words() > MAX_WORDS
        || leads.size() * layout.words() > MAX_TESTS
        || !leads.stream().allMatch(lead -> lead.layout().equals(layout))) {
      return Optional.empty();
    }
    TypeSpec.Builder kernel =
        GeneratedTypes.newClass(name)
            .addJavadoc("Divides by the basis alone, with its leading monomials as constants.\n")
            .addModifiers(PRIVATE, STATIC, FINAL)
            .superclass(ringName.nestedClass("UnrolledKernel"));
    for (int w = 0; w < layout.words(); w++) {
      kernel.addField(
          FieldSpec.builder(long.class, "GUARDS_" + w, PRIVATE, STATIC, FINAL)
              .initializer("0x$LL", Long.toHexString(layout.guards(w)))
              .build());
    }
    return Optional.of(
        kernel
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(Layout.class, "layout")
                    .addParameter(Field.class, "field")
                    .addStatement("super(layout, field)")
                    .build())
            .addMethod(findDivisor(ring, leads))
            .build());
  }

  private static MethodSpec findDivisor(Ring ring, List<Terms> leads) {
    int words = ring.kernel().layout().words();
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("findDivisor")
            .addAnnotation(Override.class)
            .addModifiers(PUBLIC)
            .returns(int.class)
            .addParameter(long[].class, "leads")
            .addParameter(int.class, "from")
            .addParameter(int.class, "to")
            .addParameter(long[].class, "monomials")
            .addParameter(int.class, "index")
            .beginControlFlow("if (from != 0 || to != $L)", leads.size())
            .addStatement("return super.findDivisor(leads, from, to, monomials, index)")
            .endControlFlow();
    for (int w = 0; w < words; w++) {
      method.addStatement(
          "long m$L = monomials[$L]", w, words == 1 ? "index" : words + " * index + " + w);
    }
    method.addComment("A lead divides the monomial if subtracting it borrows from no guard bit.");
    for (int i = 0; i < leads.size(); i++) {
      long[] lead = leads.get(i).monomials();
      CodeBlock divides =
          IntStream.range(0, words)
              .mapToObj(
                  w ->
                      CodeBlock.of(
                          "((m$1L - 0x$2LL) & GUARDS_$1L) == 0", w, Long.toHexString(lead[w])))
              .collect(CodeBlock.joining(" && "));
      String text = Javadoc.escape(PolynomialText.print(ring, leads.get(i)));
      method.addCode("if ($L) return $L; // $L\n", divides, i, text);
    }
    return method.addStatement("return -1").build();
  }
}
