package dev.staircase.processor.ring;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.field.Field;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.JavaNames;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.processor.source.Literals;
import dev.staircase.scalar.SmallField;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The ring class: its instance, an accessor for each variable, and its kernel. */
public final class RingGenerator {
  /**
   * Enough for 256 variables in any order. Longer monomials would make methods too large to
   * compile.
   */
  private static final int MAX_UNROLLED_WORDS = 64;

  private static final int NAMES_IN_A_LIST = 512;
  private static final int NAMES_IN_A_STRING = 32;
  private static final Set<String> INHERITED =
      Set.of("variables", "order", "field", "zero", "one", "builder", "core");

  private RingGenerator() {}

  public static TypeSpec generate(Declaration declaration) {
    SystemDefinition system = declaration.system();
    ClassName name = declaration.className("Ring");
    ClassName kernelName = name.nestedClass("UnrolledKernel");
    Layout layout = Layout.compact(system.order());
    boolean unrolled = layout.words() <= MAX_UNROLLED_WORDS;
    TypeSpec.Builder ring =
        GeneratedTypes.topLevel(name)
            .superclass(PolynomialRing.class)
            .addJavadoc("The ring of this system.\n\n$L\n", Javadoc.system(system))
            .addJavadoc(
                "<p>A monomial is $L, with field widths in bits:\n\n",
                layout.words() == 1 ? "one long" : layout.words() + " longs, a line each")
            .addJavadoc("$L", Javadoc.preformatted(LayoutPicture.of(layout, system.variables())))
            .addField(
                FieldSpec.builder(name, "INSTANCE", PUBLIC, STATIC, FINAL)
                    .addJavadoc("The ring. Immutable, and safe to share between threads.\n")
                    .initializer("new $T()", name)
                    .build())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(PRIVATE)
                    .addStatement(
                        "super($L,$W$S,$W$S,$W$L,$W$T::new)",
                        names(system.variables()),
                        system.order(),
                        system.field(),
                        layout.bits(),
                        unrolled ? kernelName : ClassName.get(Kernel.class))
                    .build())
            .addMethods(accessors(system.variables()));
    return (unrolled ? ring.addType(kernel(kernelName, layout, system.field())) : ring).build();
  }

  private static CodeBlock names(List<String> variables) {
    if (variables.size() <= NAMES_IN_A_LIST) {
      return CodeBlock.of("$T.of($L)", List.class, Literals.strings(variables));
    }
    List<String> joined = new ArrayList<>();
    for (int from = 0; from < variables.size(); from += NAMES_IN_A_STRING) {
      joined.add(
          String.join(
              " ", variables.subList(from, Math.min(variables.size(), from + NAMES_IN_A_STRING))));
    }
    return CodeBlock.of(
        "$T.of($T.join(\" \", $L).split(\" \", -1))",
        List.class,
        String.class,
        Literals.strings(joined));
  }

  private static List<MethodSpec> accessors(List<String> variables) {
    List<MethodSpec> accessors = new ArrayList<>();
    for (String identifier : JavaNames.identifiers(variables, INHERITED)) {
      int index = accessors.size();
      accessors.add(
          MethodSpec.methodBuilder(identifier)
              .addJavadoc("The variable $L.\n", Javadoc.escape(variables.get(index)))
              .addModifiers(PUBLIC)
              .returns(Polynomial.class)
              .addStatement("return variable($L)", index)
              .build());
    }
    return accessors;
  }

  /** Gives a kernel its masks and its constructor. */
  static TypeSpec.Builder withLayout(TypeSpec.Builder kernel, Words words) {
    return kernel
        .addFields(words.constants())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(Layout.class, "layout")
                .addParameter(Field.class, "field")
                .addStatement("super(layout, field)")
                .build());
  }

  private static TypeSpec kernel(ClassName name, Layout layout, Field field) {
    Words words = new Words(layout);
    // The quotient class extends it.
    TypeSpec.Builder kernel =
        withLayout(GeneratedTypes.newClass(name, STATIC), words)
            .superclass(Kernel.class)
            .addJavadoc(
                "The loops of {@link $T}, with the layout and the modulus as constants.\n",
                Kernel.class)
            .addMethods(new MonomialWriter(words).methods())
            .addMethod(new LookupWriter(words).internProducts())
            .addMethods(new HeapWriter(words).methods());
    if (field.isWordSize()) {
      ReductionWriter reduction = new ReductionWriter(words, field.characteristic());
      kernel.addFields(reduction.constants()).addMethods(reduction.methods());
    } else if (field instanceof SmallField) {
      kernel.addMethods(ReductionWriter.onCodes(words, field.characteristic().intValue() == 2));
    }
    return kernel.build();
  }
}
