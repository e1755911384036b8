package dev.staircase.processor.ring;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.staircase.kernel.MonomialTable;
import java.math.BigInteger;
import java.util.List;

/** The loops of division modulo a word-size prime, with the arithmetic that suits its size. */
record ReductionWriter(Words words, BigInteger prime) {
  private static final BigInteger WORD = BigInteger.ONE.shiftLeft(Long.SIZE);

  private boolean isTiny() {
    return prime.bitLength() <= 16;
  }

  private boolean isNarrow() {
    return prime.bitLength() < Integer.SIZE;
  }

  List<FieldSpec> constants() {
    FieldSpec modulus = Words.constant("PRIME", prime + "L", "The characteristic.");
    return isNarrow()
        ? List.of(modulus)
        : List.of(
            modulus,
            Words.constant(
                "PRIME_INVERSE",
                Words.hex(prime.modInverse(WORD).longValue()),
                "The inverse of the prime modulo 2^64."),
            Words.constant(
                "WORD_SQUARED", WORD.pow(2).mod(prime) + "L", "2^128 modulo the prime."));
  }

  List<MethodSpec> methods() {
    return isNarrow()
        ? List.of(addMultiple(), nextReducible())
        : List.of(addMultiple(), nextReducible(), montgomeryProduct());
  }

  private MethodSpec addMultiple() {
    MethodSpec.Builder method =
        Overrides.of("addMultiple", "sum", "row", "residues", "from", "factor", "scale")
            .addStatement("sum.reserve(residues.length - from)")
            .addStatement("$T table = sum.table()", MonomialTable.class)
            .addStatement("long[] sums = sum.sums()")
            .addStatement("int firstNew = table.size()");
    if (!isNarrow()) {
      method.addStatement("long scaled = montgomeryProduct(scale, WORD_SQUARED)");
    }
    return method
        .addCode(new LookupWriter(words).eachProduct("residues.length", accumulation()))
        .addStatement("enqueue(sum, firstNew)")
        .build();
  }

  private CodeBlock accumulation() {
    if (isTiny()) {
      return CodeBlock.of(
          """
          // Products are below 2^32, and there are fewer than 2^31 rows.
          sums[id] += scale * residues[i];
          """);
    }
    return CodeBlock.of(
        """
        long excess = sums[id] - $1L + $2L;
        sums[id] = excess + ((excess >> 63) & $1L);
        """,
        isNarrow() ? "PRIME * PRIME" : "PRIME",
        isNarrow() ? "scale * residues[i]" : "montgomeryProduct(scaled, residues[i])");
  }

  private MethodSpec nextReducible() {
    return search("nextReducible", "sums[id] %= PRIME;\n  ");
  }

  /** The search for a reducible term, with the lines that make a sum zero just if it vanishes. */
  static MethodSpec search(String name, String reduction) {
    return Overrides.of(name, "sum", "leads", "count")
        .addCode(
            """
        long[] sums = sum.sums();
        while (sum.heapSize() > 0) {
          int id = dequeue(sum);
          $Lif (sums[id] != 0) {
            int divisor = findDivisor(leads, 0, count, sum.table().monomials(), id);
            if (divisor >= 0) {
              sum.setCurrent(id);
              return divisor;
            }
            sum.keep(id);
          }
        }
        return -1;
        """,
            reduction)
        .build();
  }

  private MethodSpec montgomeryProduct() {
    return MethodSpec.methodBuilder("montgomeryProduct")
        .addJavadoc("a * b / 2^64 modulo the prime.\n")
        .addModifiers(PRIVATE, STATIC)
        .returns(long.class)
        .addParameter(long.class, "a")
        .addParameter(long.class, "b")
        .addStatement(
            "long high = $1T.multiplyHigh(a, b) - $1T.multiplyHigh(a * b * PRIME_INVERSE, PRIME)",
            Math.class)
        .addStatement("return high + ((high >> 63) & PRIME)")
        .build();
  }
}
