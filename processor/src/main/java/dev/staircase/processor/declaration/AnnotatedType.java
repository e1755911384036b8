package dev.staircase.processor.declaration;

import dev.staircase.PolynomialSystem;
import dev.staircase.compiler.formats.PastedList;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.compiler.system.SystemText;
import dev.staircase.compiler.text.Key;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.error.DeclarationException;
import dev.staircase.processor.source.JavaNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** A type that carries {@link PolynomialSystem}: reads its attributes, and puts errors on them. */
public final class AnnotatedType {
  /** The attribute that renames the generated classes. */
  public static final String NAME = "name";

  /** What javac and Eclipse give as the value of a constant that they cannot find. */
  private static final String UNRESOLVED = "<error>";

  private final TypeElement type;
  private final ProcessingEnvironment environment;
  private final AnnotationMirror annotation;
  private final Map<String, AnnotationValue> attributes = new HashMap<>();

  public AnnotatedType(TypeElement type, ProcessingEnvironment environment) {
    this.type = type;
    this.environment = environment;
    this.annotation =
        type.getAnnotationMirrors().stream()
            .filter(AnnotatedType::isPolynomialSystem)
            .findFirst()
            .orElseThrow();
    annotation
        .getElementValues()
        .forEach((method, value) -> attributes.put(method.getSimpleName().toString(), value));
  }

  static boolean isPolynomialSystem(AnnotationMirror mirror) {
    TypeElement annotationType = (TypeElement) mirror.getAnnotationType().asElement();
    return annotationType.getQualifiedName().contentEquals(PolynomialSystem.class.getName());
  }

  /** Whether all constants are known. Another processor may have yet to generate some. */
  public boolean isResolved() {
    return attributes.values().stream()
        .flatMap(value -> elements(value).stream())
        .noneMatch(element -> UNRESOLVED.equals(element.getValue()));
  }

  public Declaration read() {
    List<Snippet> snippets = new ArrayList<>();
    for (Key key : Key.values()) {
      AnnotationValue value = attributes.get(key.attribute());
      List<AnnotationValue> elements = value == null ? List.of() : elements(value);
      for (int i = 0; i < elements.size(); i++) {
        int index = Objects.requireNonNull(value).getValue() instanceof List ? i : -1;
        snippets.add(Snippet.of(key.attribute(), index, elements.get(i).getValue().toString()));
      }
    }
    snippets.removeIf(it -> (it.is(Key.MINIMIZE) || it.is(Key.MAXIMIZE)) && it.isBlank());
    SystemDefinition system =
        SystemText.ofModel(
                PastedList.inAnnotation(snippets), Snippet.of(Key.EQUATIONS.attribute(), -1, ""))
            .check();
    return new Declaration(
        environment.getElementUtils().getPackageOf(type).getQualifiedName().toString(),
        baseName(),
        system,
        type,
        note -> environment.getMessager().printMessage(Diagnostic.Kind.NOTE, note));
  }

  private String baseName() {
    AnnotationValue value = attributes.get(NAME);
    String name = value == null ? "" : value.getValue().toString();
    if (name.isEmpty()) {
      return type.getSimpleName().toString();
    }
    if (!JavaNames.isIdentifier(name)) {
      throw Snippet.of(NAME, -1, name).error("this cannot start the name of a Java class");
    }
    return name;
  }

  /** Shows the error on the string at fault, else on its attribute, else on the annotation. */
  public void report(DeclarationException error) {
    String message = String.valueOf(error.getMessage());
    AnnotationValue value = attributes.get(error.attribute());
    if (value == null) {
      environment.getMessager().printMessage(Diagnostic.Kind.ERROR, message, type, annotation);
    } else {
      AnnotationValue culprit = error.index() < 0 ? value : elements(value).get(error.index());
      environment
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, message, type, annotation, culprit);
    }
  }

  private static List<AnnotationValue> elements(AnnotationValue value) {
    return value.getValue() instanceof List<?> array
        ? array.stream().map(AnnotationValue.class::cast).toList()
        : List.of(value);
  }
}
