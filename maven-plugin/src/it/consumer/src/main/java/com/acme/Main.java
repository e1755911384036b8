package com.acme;

import dev.staircase.PolynomialRing;
import dev.staircase.PolynomialSystem;
import java.util.List;

public final class Main {
  @PolynomialSystem(
      variables = {"θ", "class"},
      order = "lex",
      field = "GF(7)")
  interface Plane {}

  private Main() {}

  public static void main(String[] arguments) {
    PolynomialRing ring = PlaneRing.INSTANCE;
    System.out.println(
        "annotation: "
            + ring.groebnerBasis(ring.parseAll(List.of("θ - class", "θ*class - 1")))
                .polynomials()
                .get(0));
    System.out.println("file: " + TwoCirclesRing.INSTANCE.parse("(x + y)^2"));
  }
}
