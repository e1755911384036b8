package dev.staircase.samples.twoview;

import dev.staircase.PolynomialSystem;

/** The essential matrices in the null space of five epipolar constraints (Nistér 2004). */
@PolynomialSystem(
    variables = "x, y, z",
    parameters = "matrix(3,3) X, matrix(3,3) Y, matrix(3,3) Z, matrix(3,3) W",
    definitions = "E = x*X + y*Y + z*Z + W",
    equations = {"det(E) = 0", "(2*(E*E') - trace(E*E')*identity(3))*E = 0"})
interface Essential {}
