package dev.staircase.cli.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.staircase.PolynomialSystem;
import dev.staircase.error.DeclarationException;
import dev.staircase.processor.declaration.AnnotatedType;
import dev.staircase.processor.declaration.Declaration;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The Java sources of a project, in which the compiler's front end finds the annotated systems. */
public record JavaSources(List<String> roots, String encoding) implements Serializable {
  public static final JavaSources NONE = new JavaSources(List.of(), "UTF-8");

  /** The project need not compile: missing classes, generated or from libraries, do no harm. */
  List<Declaration> declarations(Console console) throws IOException {
    List<Path> files = new ArrayList<>();
    boolean annotated = false;
    for (Path root : roots.stream().map(Path::of).filter(Files::isDirectory).toList()) {
      try (Stream<Path> all = Files.walk(root)) {
        files.addAll(all.filter(JavaSources::isClassSource).sorted().toList());
      }
    }
    for (Path file : files) {
      annotated |=
          Files.readString(file, ISO_8859_1).contains(PolynomialSystem.class.getSimpleName());
    }
    return annotated ? collect(files, console) : List.of();
  }

  /** With its descriptor, a module would need all its dependencies. */
  private static boolean isClassSource(Path file) {
    return file.toString().endsWith(".java") && !file.endsWith("module-info.java");
  }

  private List<Declaration> collect(List<Path> files, Console console) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new IOException("reading annotated systems takes a JDK, and this is a JRE");
    }
    Collector collector = new Collector(console);
    List<String> options =
        List.of("-proc:only", "-encoding", encoding, "-cp", System.getProperty("java.class.path"));
    List<String> errors = new ArrayList<>();
    try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, null)) {
      var task =
          compiler.getTask(
              null,
              manager,
              diagnostic -> errors.add(diagnostic.toString()),
              options,
              null,
              manager.getJavaFileObjectsFromPaths(files));
      task.setProcessors(List.of(collector));
      task.call();
    }
    if (!collector.started) {
      throw new IOException(String.join("\n", errors));
    }
    if (!collector.faults.isEmpty()) {
      throw collector.faults.get(0);
    }
    return collector.found;
  }

  private static final class Collector extends AbstractProcessor {
    private final Console console;
    private final List<Declaration> found = new ArrayList<>();
    private final List<DeclarationException> faults = new ArrayList<>();
    private boolean started;

    Collector(Console console) {
      this.console = console;
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      started = true;
      ElementFilter.typesIn(round.getElementsAnnotatedWith(PolynomialSystem.class))
          .forEach(this::read);
      return false;
    }

    private void read(TypeElement type) {
      AnnotatedType annotated = new AnnotatedType(type, processingEnv);
      try {
        if (annotated.isResolved()) {
          found.add(annotated.read());
        } else {
          console.note("No page for " + type + ": it uses a constant from outside the sources");
        }
      } catch (DeclarationException e) {
        faults.add(
            new DeclarationException(type + ": " + e.getMessage(), e.attribute(), e.index()));
      }
    }
  }
}
