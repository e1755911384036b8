package dev.staircase.processor.quotient;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.EmbeddedQuotient;
import dev.staircase.compiler.plan.ProductPlan;
import dev.staircase.compiler.plan.ProductPlan.Multiple;
import dev.staircase.compiler.plan.ProductPlan.Pair;
import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.processor.source.GeneratedTypes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Straight-line code for a product, cut into methods that are far too small to go uncompiled. */
final class ProductWriter {
  static final String BY_TABLE = "BASIS.quotientRing().multiply(a, b, product)";

  /** A term takes about 12 bytes, and the end of a statement about as many. */
  private static final int TERMS_PER_METHOD = 200;

  private static final int TERMS_PER_STATEMENT = 64;

  private final ClassName owner;
  private final Field field;
  private final ProductPlan plan;
  private final long prime;
  private final Class<?> array;
  private final List<MethodSpec> helpers = new ArrayList<>();

  /** A product, and for a narrow prime a bound on its size. */
  private record Term(CodeBlock code, long bound) {}

  /** A statement with this many terms. */
  private record Statement(CodeBlock code, int terms) {}

  ProductWriter(ClassName owner, Field field, ProductPlan plan) {
    this.owner = owner;
    this.field = field;
    this.plan = plan;
    prime = field.characteristic().longValue();
    array = field.isRational() ? BigInteger[].class : long[].class;
  }

  /** Fills in the body of multiply, adds its constants to the type, and returns its helpers. */
  List<MethodSpec> write(TypeSpec.Builder type, MethodSpec.Builder multiply) {
    CodeBlock rounds =
        CodeBlock.builder()
            .add("// c holds the coefficients of the product before reduction.\n")
            .addStatement(
                "$T c = new $T[$L]", array, array.componentType(), plan.convolution().size())
            .add(round("convolve", statements("c", plan.convolution(), this::term), "a", "b", "c"))
            .add(
                round(
                    "reduce", statements("product", plan.reduction(), this::term), "c", "product"))
            .build();
    multiply
        .beginControlFlow(
            "if (a.length != SIZE || b.length != SIZE || product.length != SIZE$L)",
            field.isRational() ? "" : " || !areResidues(a, b)")
        .addComment("This throws, and says what is wrong.")
        .addStatement(BY_TABLE)
        .endControlFlow();
    if (field.isRational()) {
      multiply.addStatement(
          "$T.multiply(a, b, product, $T::multiplyIntegers, $LL)",
          EmbeddedQuotient.class,
          owner,
          plan.denominator());
      helpers.add(
          0,
          helper("multiplyIntegers", "a", "b")
              .returns(array)
              .addStatement("$T product = new $T[SIZE]", array, BigInteger.class)
              .addCode(rounds)
              .addStatement("return product")
              .build());
    } else {
      multiply.addCode(rounds);
      addResidueMembers(type);
    }
    return helpers;
  }

  private void addResidueMembers(TypeSpec.Builder type) {
    type.addField(GeneratedTypes.constant(long.class, "P", "$LL", prime));
    if (!ProductPlan.isNarrow(field)) {
      String value = "$T.of(BASIS.ring().field())";
      type.addField(GeneratedTypes.constant(Modulus.class, "MODULUS", value, Modulus.class));
    }
    helpers.add(
        0,
        helper("areResidues", "a", "b")
            .returns(boolean.class)
            .addStatement("long signs = 0")
            .beginControlFlow("for (int k = 0; k < SIZE; k++)")
            .addStatement("signs |= a[k] | b[k] | (P - 1 - a[k]) | (P - 1 - b[k])")
            .endControlFlow()
            .addStatement("return signs >= 0")
            .build());
  }

  private Term term(Pair pair) {
    String format =
        field.isRational()
            ? "a[$L].multiply(b[$L])"
            : ProductPlan.isNarrow(field) ? "a[$L] * b[$L]" : "MODULUS.multiply(a[$L], b[$L])";
    return new Term(CodeBlock.of(format, pair.i(), pair.j()), bound(prime - 1));
  }

  private Term term(Multiple multiple) {
    long factor = multiple.factor();
    CodeBlock code = CodeBlock.of("c[$L]", multiple.m());
    if (factor != 1 && field.isRational()) {
      code = CodeBlock.of("$L.multiply($T.valueOf($LL))", code, BigInteger.class, factor);
    } else if (factor != 1 && ProductPlan.isNarrow(field)) {
      code = CodeBlock.of("$L * $L", code, factor);
    } else if (factor != 1) {
      long scaled = Modulus.of(field).toMontgomery(Math.floorMod(factor, prime));
      code = CodeBlock.of("MODULUS.montgomeryProduct($L, $LL)", code, scaled);
    }
    return new Term(code, bound(Math.abs(factor)));
  }

  private long bound(long factor) {
    return ProductPlan.isNarrow(field) ? factor * prime : 0;
  }

  /** Each statement adds to its target as many terms as cannot overflow. */
  private <T> List<Statement> statements(String name, List<List<T>> sums, Function<T, Term> write) {
    List<Statement> statements = new ArrayList<>();
    for (int k = 0; k < sums.size(); k++) {
      CodeBlock target = CodeBlock.of("$L[$L]", name, k);
      List<CodeBlock> terms = new ArrayList<>();
      long room = Long.MAX_VALUE - prime;
      for (T entry : sums.get(k)) {
        Term term = write.apply(entry);
        if (term.bound() > room || terms.size() == TERMS_PER_STATEMENT) {
          statements.add(assign(target, terms, false));
          terms = new ArrayList<>(List.of(target));
          room = Long.MAX_VALUE - prime;
        }
        terms.add(term.code());
        room -= term.bound();
      }
      statements.add(assign(target, terms, name.equals("product")));
    }
    return statements;
  }

  /** Only the second round has negative terms, so only its last statement needs the floor. */
  private Statement assign(CodeBlock target, List<CodeBlock> terms, boolean floor) {
    CodeBlock sum;
    if (field.isRational()) {
      sum = terms.stream().reduce((x, y) -> CodeBlock.of("$L$Z.add($L)", x, y)).orElseThrow();
    } else if (!ProductPlan.isNarrow(field)) {
      sum =
          terms.stream().reduce((x, y) -> CodeBlock.of("MODULUS.add($L,$W$L)", x, y)).orElseThrow();
    } else {
      CodeBlock plain = CodeBlock.join(terms, "$W+ ");
      sum =
          floor
              ? CodeBlock.of("$T.floorMod($L, P)", Math.class, plain)
              : CodeBlock.of("($L) % P", plain);
    }
    return new Statement(CodeBlock.of("$L = $L", target, sum), terms.size() + 1);
  }

  /** Puts the statements in helpers, and returns the calls of those. */
  private CodeBlock round(String name, List<Statement> statements, String... parameters) {
    CodeBlock.Builder calls = CodeBlock.builder();
    for (int next = 0, part = 0; next < statements.size(); part++) {
      MethodSpec.Builder method = helper(name + part, parameters);
      for (int terms = 0; terms < TERMS_PER_METHOD && next < statements.size(); next++) {
        method.addStatement(statements.get(next).code());
        terms += statements.get(next).terms();
      }
      helpers.add(method.build());
      calls.addStatement("$L$L($L)", name, part, String.join(", ", parameters));
    }
    return calls.build();
  }

  private MethodSpec.Builder helper(String name, String... parameters) {
    MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(PRIVATE, STATIC);
    for (String parameter : parameters) {
      method.addParameter(array, parameter);
    }
    return method;
  }
}
