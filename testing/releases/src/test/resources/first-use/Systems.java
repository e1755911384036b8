package release;

import dev.staircase.PolynomialSystem;

class Systems {
  @PolynomialSystem(variables = "t", field = "GF(31)", equations = "t^3 = 3")
  interface Cubic {}

  @PolynomialSystem(variables = "r", equations = "2*r^2 = 1")
  interface Surd {}

  @PolynomialSystem(
      variables = {"x", "y"},
      parameters = "a",
      field = "GF(32003)",
      equations = {"x^2 = a", "x*y = 1"})
  interface Pair {}
}
