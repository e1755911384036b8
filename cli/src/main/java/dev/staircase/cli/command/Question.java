package dev.staircase.cli.command;

import dev.staircase.GroebnerOptions;
import dev.staircase.compiler.lowering.ComplexInstance;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.plan.Plan;
import dev.staircase.compiler.system.Subject;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.extension.FunctionField;
import dev.staircase.field.Field;
import dev.staircase.scalar.AlgebraicField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a request for solutions comes to: the columns, and what fills them for each instance. A
 * number field has several embeddings, so its generator gets a column; only the imaginary unit has
 * one value.
 */
record Question(List<String> columns, Answers solver) {
  static Question of(Subject subject, SolveCommand command, Console console) {
    SystemDefinition declared = subject.system();
    checkExact(subject, command, console.advice());
    check(declared, command.complex(), console.advice());
    boolean gaussian = isGaussian(declared.field());
    // Without parameters there is no solver to learn, and exact roots are as quick.
    boolean numeric =
        command.numeric()
            && !(command.complex() && (declared.parameters().isEmpty() || declared.fit() != null));
    SystemDefinition system =
        declared.field().isExtension() && !declared.field().isFinite() && (numeric || !gaussian)
            ? NumberFieldSystem.overRationals(declared)
            : declared;
    List<String> names = new ArrayList<>(gaussian ? declared.variables() : system.variables());
    Optional<FlatModel> model = system.modelToLower();
    if (model.map(FlatModel::objective).isPresent()) {
      names.add(claim("objective", new HashSet<>(names)));
    }
    RealAnswers real =
        new RealAnswers(new Subject(subject.text(), system, Map.of()), command, console);
    if (command.exact()) {
      names.add(claim("multiplicity", new HashSet<>(names)));
    }
    if (command.exact() || command.listing() != Listing.ALL) {
      return new Question(
          names,
          command.complex()
              ? new ComplexAnswers(
                  system, command.options().engine(console), command.digits(), true)
              : real);
    }
    if (command.start() != null || command.follow() || declared.generation().refineOnly()) {
      if (command.follow()) {
        names.add(claim("jump", new HashSet<>(names)));
      }
      return new Question(names, new NearestAnswers(system, command, console));
    }
    int digits = command.digits();
    GroebnerOptions engine = command.options().engine(console);
    if (command.complex()) {
      List<String> parts =
          names.stream().flatMap(name -> Stream.of(name + ".re", name + ".im")).toList();
      if (model.isPresent()) {
        // Only the exact way heeds what is given.
        return new Question(
            parts,
            numeric && model.get().relations().isEmpty()
                ? ComplexModelAnswers.numeric(system, digits, console)
                : ComplexModelAnswers.exact(model.get(), engine, digits));
      }
      return new Question(
          parts,
          numeric
              ? NumericAnswers.learn(
                  system,
                  digits,
                  gaussian ? NumericAnswers.Roots.AT_IMAGINARY_UNIT : NumericAnswers.Roots.COMPLEX,
                  console)
              : new ComplexAnswers(system, engine, digits, false));
    }
    if (!numeric && system.field().isRational() && Plan.isLongCascade(system)) {
      console.note(
          "this model has too many complex solutions for exact arithmetic, so it is solved stage by stage in double");
      return new Question(names, NumericAnswers.ofCascade(system, digits, console));
    } else if (numeric) {
      return new Question(names, NumericAnswers.learn(system, digits, console));
    }
    Answers finite =
        model.isPresent()
            ? new ModelAnswers(model.get(), engine, digits, console)
            : new ExactAnswers(system, engine, digits);
    return new Question(
        names, system.field().isRational() && system.fit() == null ? real.after(finite) : finite);
  }

  /** The heading, with as many underscores as it takes to differ from those that are taken. */
  static String claim(String heading, Set<String> taken) {
    return taken.add(heading) ? heading : claim(heading + "_", taken);
  }

  private static boolean isGaussian(Field field) {
    return field instanceof AlgebraicField algebraic && algebraic.isGaussian();
  }

  private static void check(SystemDefinition system, boolean complex, Advice advice) {
    Field field = system.field();
    if (field instanceof FunctionField) {
      throw new UndefinedOperationException(advice.solutionsAreFormulas(field));
    }
    if (complex && field.isFinite()) {
      throw new InvalidArgumentException(
          advice.fault("complex", field + " has no complex numbers"));
    }
    if (complex && !system.modelToLower().map(ComplexInstance::exists).orElse(true)) {
      throw new InvalidArgumentException(
          advice.fault(
              "complex",
              "the functions, divisions and conditions of a model are real; write the system as polynomials"));
    }
    if (!complex && isGaussian(field)) {
      throw new InvalidArgumentException(advice.needsComplex());
    }
  }

  /** Refuses what cannot go with exact forms, isolated solutions or samples. */
  private static void checkExact(Subject subject, SolveCommand command, Advice advice) {
    if (!command.exact() && command.listing() == Listing.ALL) {
      return;
    }
    String option =
        command.listing() == Listing.ALL
            ? "exact"
            : command.listing().name().toLowerCase(Locale.ROOT);
    String rival =
        command.numeric()
            ? "numeric"
            : command.start() != null
                ? "start"
                : command.follow()
                    ? "follow"
                    : command.complex() && command.listing() != Listing.ALL ? "complex" : null;
    SystemDefinition system = subject.system();
    if (rival != null) {
      throw new InvalidArgumentException(advice.exclusive(option, rival));
    } else if (system.field().isFinite()) {
      throw new InvalidArgumentException(
          advice.fault(
              option,
              "it is for real numbers; over "
                  + system.field()
                  + " all solutions are listed, exactly"));
    } else if (system.fit() != null) {
      throw new InvalidArgumentException(
          advice.fault(option, "it needs parameters of fixed length"));
    } else if (command.complex()
        && (system.modelToLower().isPresent() || !system.field().isRational())) {
      throw new InvalidArgumentException(
          advice.fault(
              option,
              "complex solutions have exact forms only for polynomials with rational coefficients"));
    } else if (command.listing() == Listing.ISOLATED && subject.hasObjective()) {
      throw new InvalidArgumentException(
          advice.fault(option, "it is for a model without an objective"));
    }
  }
}
