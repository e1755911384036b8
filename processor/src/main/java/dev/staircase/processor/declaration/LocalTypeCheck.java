package dev.staircase.processor.declaration;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a system on a type inside a method or an initialiser. No round of processing sees such a
 * type: javac shows it only once it has analysed the class around it, too late to generate code.
 */
public final class LocalTypeCheck implements TaskListener {
  private final Trees trees;

  private LocalTypeCheck(Trees trees) {
    this.trees = trees;
  }

  /** Throws an {@link IllegalArgumentException} unless the environment is javac's own. */
  public static void install(ProcessingEnvironment environment) {
    JavacTask.instance(environment)
        .addTaskListener(new LocalTypeCheck(Trees.instance(environment)));
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
      TreePath topLevel = trees.getPath(event.getTypeElement());
      if (topLevel != null) {
        new Scanner().scan(topLevel, null);
      }
    }
  }

  private final class Scanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
      if (!tree.getModifiers().getAnnotations().isEmpty()
          && trees.getElement(getCurrentPath()) instanceof TypeElement type
          && isInsideCode(type)
          && type.getAnnotationMirrors().stream().anyMatch(AnnotatedType::isPolynomialSystem)) {
        trees.printMessage(
            Diagnostic.Kind.ERROR,
            "nothing can be generated for a @PolynomialSystem inside a method or an initialiser; make "
                + type.getSimpleName()
                + " a member of a top-level class, or a top-level type",
            tree,
            getCurrentPath().getCompilationUnit());
      }
      return super.visitClass(tree, null);
    }
  }

  private static boolean isInsideCode(TypeElement type) {
    Element outer = type;
    while (outer instanceof TypeElement nested && nested.getNestingKind() == NestingKind.MEMBER) {
      outer = nested.getEnclosingElement();
    }
    return !(outer instanceof TypeElement top && top.getNestingKind() == NestingKind.TOP_LEVEL);
  }
}
