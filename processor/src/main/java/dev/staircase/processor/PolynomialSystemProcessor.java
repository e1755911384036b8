package dev.staircase.processor;

import com.google.auto.service.AutoService;
import dev.staircase.PolynomialSystem;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.error.DeclarationException;
import dev.staircase.kernel.Generated;
import dev.staircase.processor.declaration.AnnotatedType;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.processor.declaration.LocalTypeCheck;
import dev.staircase.processor.source.SourceFile;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Generates the classes of each type that carries {@link PolynomialSystem}.
 *
 * <p>Whether a name is free depends on unrelated types, so to Gradle this processor is aggregating.
 * An incremental build then shows it every annotated type, the unchanged ones as class files, and
 * the {@link Generated} classes of system files.
 */
@AutoService(Processor.class)
public final class PolynomialSystemProcessor extends AbstractProcessor {
  private static final String REMEDY = "; choose other class names with name = \"...\"";

  /** By name, because a compiler may make its elements anew in each round. */
  private final List<String> deferred = new ArrayList<>();

  /** The type that claimed each base name, in lower case since file systems may ignore case. */
  private final Map<String, String> owners = new HashMap<>();

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    try {
      LocalTypeCheck.install(environment);
    } catch (IllegalArgumentException | LinkageError notJavac) {
      // No other compiler shows a processor the body of a method.
    }
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(PolynomialSystem.class.getName(), Generated.class.getName());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, it would fail -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    List<TypeElement> types = new ArrayList<>();
    deferred.forEach(name -> types.add(processingEnv.getElementUtils().getTypeElement(name)));
    deferred.clear();
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().contentEquals(PolynomialSystem.class.getName())) {
        types.addAll(ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation)));
      }
    }
    types.forEach(this::process);
    return true;
  }

  private void process(TypeElement type) {
    AnnotatedType annotated = new AnnotatedType(type, processingEnv);
    if (!annotated.isResolved()) {
      // If the constant never appears, the compiler says so itself.
      deferred.add(type.getQualifiedName().toString());
      return;
    }
    try {
      Declaration declaration = annotated.read();
      claim(declaration, type.getQualifiedName().toString());
      Generator.generate(declaration).forEach(source -> write(source, type));
    } catch (DeclarationException e) {
      annotated.report(e);
    }
  }

  private void claim(Declaration declaration, String type) {
    String owner = owners.putIfAbsent(declaration.qualifiedName().toLowerCase(Locale.ROOT), type);
    if (owner != null) {
      String ring = declaration.className("Ring").simpleName();
      throw nameError(owner + " and " + type + " would both generate " + ring + REMEDY);
    }
  }

  private void write(SourceFile source, TypeElement origin) {
    // The Filer guards only what is being compiled, and not what an incremental build has kept.
    TypeElement existing = processingEnv.getElementUtils().getTypeElement(source.qualifiedName());
    if (existing != null && !isGenerated(existing)) {
      throw taken(source);
    }
    try (Writer out =
        processingEnv.getFiler().createSourceFile(source.qualifiedName(), origin).openWriter()) {
      out.write(source.text());
    } catch (FilerException e) {
      throw taken(source);
    } catch (IOException e) {
      throw nameError("cannot write " + source.path() + ": " + e.getMessage());
    }
  }

  /** The first release set no mark on its classes, but they have this field, as all do. */
  private static boolean isGenerated(TypeElement type) {
    return type.getAnnotation(Generated.class) != null
        || ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .anyMatch(field -> field.getSimpleName().contentEquals("RUNTIME_EDITION"));
  }

  private static DeclarationException taken(SourceFile source) {
    return nameError("there is already a class " + source.qualifiedName() + REMEDY);
  }

  private static DeclarationException nameError(String reason) {
    return Snippet.of(AnnotatedType.NAME, -1, "").error(reason);
  }
}
