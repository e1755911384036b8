package dev.staircase.portability;

import dev.staircase.PolynomialSystem;

interface Systems {
  @PolynomialSystem(variables = "vector(300) x", field = "GF(2)")
  interface ManyVariables {}

  @PolynomialSystem(
      variables = "x, y",
      order = "lex",
      equations = {"x^2 = 2", "y^2 = x/3"})
  interface Rationals {}

  @PolynomialSystem(variables = "t", field = "GF(31)", equations = "t^9 = 3")
  interface SmallPrime {}

  @PolynomialSystem(
      variables = "x, y",
      field = "GF(2^61 - 1)",
      equations = {"x^2 = y", "y^2 = 5"})
  interface WordPrime {}

  @PolynomialSystem(variables = "x, y", field = "GF(2^255 - 19)", equations = "x*y = 1")
  interface WidePrime {}

  @PolynomialSystem(variables = "x", field = "QQ(m)", equations = "m*x^2 = 1")
  interface Letters {}

  @PolynomialSystem(
      variables = "x, y",
      parameters = "a",
      field = "GF(2)[g]/(g^4 + g + 1)",
      equations = {"x^2 = a*y", "y^2 + x = g"})
  interface Nibbles {}

  @PolynomialSystem(
      variables = "x, y",
      parameters = "a",
      field = "GF(32003)",
      equations = {"x^2 = a*y", "y^2 + x = 1"})
  interface Traced {}

  @PolynomialSystem(
      variables = "x, y",
      parameters = "a, b, r, s",
      equations = {"x^2 + y^2 = r^2", "(x - a)^2 + (y - b)^2 = s^2"})
  interface TwoCircles {}

  @PolynomialSystem(
      variables = "x, y",
      parameters = "a, b, c",
      equations = {"x^3 + a*y = b", "y^2 + x*y = c"})
  interface Sextic {}

  @PolynomialSystem(variables = "t", equations = "t^5 + 2*t = sqrt(7)")
  interface Quintic {}

  @PolynomialSystem(
      variables = "t",
      parameters = "a, b",
      equations = "a*cos(t) + sin(t) = exp(b)",
      where = "t > 0")
  interface Angle {}

  @PolynomialSystem(
      variables = "vector(2) p",
      parameters = "vector(2) from, vector(2) n, offset",
      given = "dot(n, n) = 1",
      minimize = "norm(p - from)",
      equations = "dot(n, p) = offset")
  interface Nearest {}

  @PolynomialSystem(
      variables = "rotation(3) R, vector(3) t, vector(3) depth",
      parameters = "matrix(3,3) X, matrix(3,3) ray",
      equations = "R*X[i] + t = depth[i]*ray[i] for i in 0..2",
      where = "depth[i] > 0 for i in 0..2")
  interface Camera {}
}
