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
import dev.staircase.EmbeddedQuotient;
import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.groebner.Settings;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.processor.lowering.ExactModel;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.processor.source.Literals;
import dev.staircase.processor.source.RuntimeCheck;
import dev.staircase.processor.system.Expansion;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.quotient.Presentation;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The quotient class: the basis, computed now and embedded, and arithmetic modulo it. */
public final class QuotientGenerator {
  /** A larger staircase would make the class slow to load. */
  private static final BigInteger MAX_COORDINATES = BigInteger.valueOf(1 << 14);

  private static final int MAX_PACKED_LENGTH = 32 << 20;

  private QuotientGenerator() {}

  public static TypeSpec generate(Declaration declaration) {
    SystemDefinition system = declaration.system();
    Ring ring = system.ring();
    Presentation ideal =
        Presentation.compute(ring, Expansion.equations(system, ring), Settings.plain());
    ClassName name = declaration.className("Quotient");
    ClassName kernelName = name.nestedClass("LeadKernel");
    Optional<TypeSpec> kernel =
        LeadKernelWriter.kernel(
            kernelName, declaration.className("Ring"), ring, ideal.basis().polynomials());
    String summary =
        summary(ideal) + (ring.field().isExtension() ? "; an extension has no coordinates" : "");
    declaration.note(
        name.simpleName() + ": " + summary + (hasSurplus(system, ideal) ? ExactModel.SURPLUS : ""));
    TypeSpec.Builder type =
        GeneratedTypes.newClass(name)
            .addModifiers(PUBLIC, FINAL)
            .addJavadoc("The quotient by this system: $L.\n\n", Javadoc.escape(summary))
            .addJavadoc("$L\n<p>Safe to use from many threads.\n", Javadoc.system(system))
            .addField(RuntimeCheck.field(name))
            .addField(basis(declaration, ideal, kernel.isPresent() ? kernelName : null))
            .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
            .addMethod(normalForm());
    if (hasCoordinates(ideal) && !ring.field().isExtension()) {
      new CoordinateWriter(name, ideal.quotient("table")).addTo(type);
    }
    kernel.ifPresent(type::addType);
    return type.build();
  }

  private static boolean hasSurplus(SystemDefinition system, Presentation ideal) {
    return ideal.dimension() < 0
        && system.field().isRational()
        && system.equations().size() > system.variables().size();
  }

  private static boolean hasCoordinates(Presentation ideal) {
    return ideal.isFinite() && ideal.degree().compareTo(MAX_COORDINATES) <= 0;
  }

  private static String summary(Presentation ideal) {
    String basis = "a basis of size " + ideal.basis().polynomials().size() + " and ";
    if (!ideal.isFinite()) {
      return basis + "solutions of dimension " + ideal.dimension() + ", so no coordinates";
    }
    return basis
        + ideal.degree()
        + " standard monomials"
        + (hasCoordinates(ideal) ? "" : ", too many for coordinates")
        + (ideal.dimension() < 0 ? ", as the equations have no solution" : "");
  }

  private static FieldSpec basis(
      Declaration declaration, Presentation ideal, @Nullable ClassName kernel) {
    List<Terms> all =
        Stream.concat(ideal.generators().stream(), ideal.basis().polynomials().stream()).toList();
    String packed = Packer.pack(declaration.system().ring(), all);
    if (packed.length() > MAX_PACKED_LENGTH) {
      throw declaration
          .system()
          .place()
          .error(
              "the basis takes more than the %s MB that a class may embed; set ringOnly to true, and compute it at run time"
                  .formatted(MAX_PACKED_LENGTH >> 20));
    }
    return FieldSpec.builder(GroebnerBasis.class, "BASIS", PUBLIC, STATIC, FINAL)
        .addJavadoc("The reduced basis. It was computed during the build, and is only unpacked.\n")
        .initializer(
            "$T.basis($>$>\n$T.INSTANCE, $L, /* proven= */ $L, /* generatorCount= */ $L,\n$L)$<$<",
            EmbeddedQuotient.class,
            declaration.className("Ring"),
            kernel == null ? CodeBlock.of("null") : CodeBlock.of("$T::new", kernel),
            ideal.basis().proven(),
            ideal.generators().size(),
            Literals.pieces(packed))
        .build();
  }

  private static MethodSpec normalForm() {
    return MethodSpec.methodBuilder("normalForm")
        .addJavadoc("The remainder on division by the basis.\n")
        .addModifiers(PUBLIC, STATIC)
        .returns(Polynomial.class)
        .addParameter(Polynomial.class, "f")
        .addStatement("return BASIS.normalForm(f)")
        .build();
  }
}
