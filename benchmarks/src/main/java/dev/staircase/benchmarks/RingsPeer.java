package dev.staircase.benchmarks;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.poly.multivar.GroebnerBases;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomialZp64;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Families;
import dev.staircase.testing.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Rings over a word-size prime, warm, in a JVM of its own so that it can be stopped. */
record RingsPeer() implements Peer {
  @Override
  public Optional<Run> basis(Equations system, long characteristic) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx8g",
                "-cp",
                System.getProperty("java.class.path"),
                RingsPeer.class.getName(),
                Long.toString(characteristic),
                String.join(",", system.variables())));
    command.addAll(system.polynomials());
    return Program.run(command, "", LIMIT)
        .map(output -> output.lines().toList())
        .map(lines -> new Run(Double.parseDouble(lines.get(0)), lines.subList(1, lines.size())));
  }

  /** Takes the prime, the variables and the polynomials, and prints the seconds and the basis. */
  public static void main(String[] args) {
    IntegersZp64 field = new IntegersZp64(Long.parseLong(args[0]));
    Equations system =
        new Equations(List.of(args[1].split(",")), List.of(args).subList(2, args.length));
    compute(Families.named("katsura-7"), field);
    long start = System.nanoTime();
    List<MultivariatePolynomialZp64> basis = compute(system, field);
    System.out.println((System.nanoTime() - start) / 1e9);
    basis.forEach(f -> System.out.println(f.toString(system.variables().toArray(String[]::new))));
  }

  private static List<MultivariatePolynomialZp64> compute(Equations system, IntegersZp64 field) {
    String[] variables = system.variables().toArray(String[]::new);
    List<MultivariatePolynomialZp64> generators = new ArrayList<>();
    system
        .polynomials()
        .forEach(
            text ->
                generators.add(
                    MultivariatePolynomialZp64.parse(
                        text, field, MonomialOrder.GREVLEX, variables)));
    return GroebnerBases.GroebnerBasis(generators, MonomialOrder.GREVLEX);
  }
}
