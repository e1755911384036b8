package dev.staircase.processor.quotient;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.Polynomial;
import dev.staircase.compiler.plan.ProductPlan;
import dev.staircase.field.Rational;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.quotient.FiniteQuotient;
import dev.staircase.text.PolynomialText;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The members of a finite quotient: its standard monomials, and arrays of coordinates on them. */
record CoordinateWriter(ClassName owner, FiniteQuotient quotient, Optional<ProductPlan> product) {
  private static final int MONOMIALS_SHOWN = 128;

  void addTo(TypeSpec.Builder type) {
    MethodSpec.Builder multiply =
        MethodSpec.methodBuilder("multiply")
            .addJavadoc(
                "Multiplies arrays of {@link #SIZE} coordinates$L.\nThe product may be the array of a factor.\n",
                onResidues() ? ", which are residues from 0 to p - 1" : "")
            .addModifiers(PUBLIC, STATIC)
            .addParameter(array(), "a")
            .addParameter(array(), "b")
            .addParameter(array(), "product");
    List<MethodSpec> helpers =
        product
            .map(
                plan ->
                    new ProductWriter(owner, quotient.ring().field(), plan).write(type, multiply))
            .orElseGet(
                () -> {
                  multiply
                      .addComment(
                          "A loop over a table serves a product of this size better than unrolled code.")
                      .addStatement(ProductWriter.BY_TABLE);
                  return List.of();
                });
    type.addField(
            FieldSpec.builder(int.class, "SIZE", PUBLIC, STATIC, FINAL)
                .addJavadoc("The number of standard monomials, and so of coordinates.\n")
                .initializer("$L", quotient.size())
                .build())
        .addField(standardMonomials())
        .addMethods(List.of(coordinates(), polynomial(), multiply.build()))
        .addMethods(helpers);
  }

  private boolean onResidues() {
    return quotient.ring().field().isWordSize();
  }

  private Class<?> array() {
    return onResidues() ? long[].class : Rational[].class;
  }

  private FieldSpec standardMonomials() {
    List<String> shown =
        IntStream.range(0, Math.min(quotient.size(), MONOMIALS_SHOWN))
            .mapToObj(b -> quotient.ring().term(Rational.ONE, quotient.staircase().exponents(b)))
            .map(monomial -> PolynomialText.print(quotient.ring(), monomial))
            .toList();
    String text = String.join(", ", shown) + (quotient.size() > shown.size() ? ", ..." : "");
    return FieldSpec.builder(
            ParameterizedTypeName.get(List.class, Polynomial.class),
            "STANDARD_MONOMIALS",
            PUBLIC,
            STATIC,
            FINAL)
        .addJavadoc("The monomials that coordinates refer to, increasing.\n\n")
        .addJavadoc("$L", Javadoc.preformatted(List.of(shown.isEmpty() ? "none" : text)))
        .initializer("BASIS.quotientRing().standardMonomials()")
        .build();
  }

  private MethodSpec coordinates() {
    return MethodSpec.methodBuilder("coordinates")
        .addJavadoc("The coefficient of each standard monomial in the normal form.\n")
        .addModifiers(PUBLIC, STATIC)
        .returns(array())
        .addParameter(Polynomial.class, "f")
        .addStatement(
            onResidues()
                ? "return BASIS.quotientRing().coordinates(f).stream()\n.mapToLong(($T c) -> c.numerator().longValue()).toArray()"
                : "return BASIS.quotientRing().coordinates(f).toArray(new $T[0])",
            Rational.class)
        .build();
  }

  private MethodSpec polynomial() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("polynomial")
            .addJavadoc("The normal form that has these coordinates.\n")
            .addModifiers(PUBLIC, STATIC)
            .returns(Polynomial.class)
            .addParameter(array(), "coordinates");
    return (onResidues()
            ? method.addStatement(
                "return BASIS.quotientRing().element($T.stream(coordinates).mapToObj($T::of).collect($T.toList()))",
                Arrays.class,
                Rational.class,
                Collectors.class)
            : method.addStatement(
                "return BASIS.quotientRing().element($T.of(coordinates))", List.class))
        .build();
  }
}
