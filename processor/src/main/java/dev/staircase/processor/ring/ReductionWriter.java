package dev.staircase.processor.ring;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.staircase.kernel.MonomialTable;
import dev.staircase.processor.source.Overrides;
import java.math.BigInteger;
import java.util.List;

/** The loops of division in a word-size field, with the arithmetic that suits its size. */
record ReductionWriter(Words words, BigInteger prime) {
  private static final BigInteger WORD = BigInteger.ONE.shiftLeft(Long.SIZE);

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
    String scaled = isNarrow() ? "" : "long scaled = montgomeryProduct(scale, WORD_SQUARED);\n";
    MethodSpec add = addMultiple(words, "addMultiple", "residues", scaled, accumulation());
    MethodSpec next = search("nextReducible", "sums[id] %= PRIME;\n  ");
    return isNarrow() ? List.of(add, next) : List.of(add, next, montgomeryProduct());
  }

  /** The same loops over a small extension field, whose products come from tables. */
  static List<MethodSpec> onCodes(Words words, boolean isBinary) {
    String tables =
        "int[] logs = logs();\nint[] powers = powers();\nint log = logs[(int) scale];\n";
    String sum = isBinary ? "sums[id] ^= $L;\n" : "sums[id] = addCodes(sums[id], $L);\n";
    CodeBlock add = CodeBlock.of(sum, "powers[log + logs[(int) codes[i]]]");
    return List.of(
        addMultiple(words, "addCodeMultiple", "codes", tables, add),
        search("nextReducibleCode", ""));
  }

  private static MethodSpec addMultiple(
      Words words, String name, String coefficients, String locals, CodeBlock accumulation) {
    return Overrides.of(name, "sum", "row", coefficients, "from", "factor", "scale")
        .addStatement("sum.reserve($L.length - from)", coefficients)
        .addStatement("$T table = sum.table()", MonomialTable.class)
        .addStatement("long[] sums = sum.sums()")
        .addStatement("int firstNew = table.size()")
        .addCode(locals)
        .addCode(new LookupWriter(words).eachProduct(coefficients + ".length", accumulation))
        .addStatement("enqueue(sum, firstNew)")
        .build();
  }

  private CodeBlock accumulation() {
    if (prime.bitLength() <= 16) {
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

  /** The search for a reducible term, with the lines that make a sum zero just if it vanishes. */
  private static MethodSpec search(String name, String reduction) {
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
