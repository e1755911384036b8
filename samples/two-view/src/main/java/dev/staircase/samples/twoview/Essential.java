package dev.staircase.samples.twoview;

import dev.staircase.PolynomialSystem;

/**
 * The essential matrices {@code E = xX + yY + zZ + W} in the null space of five epipolar
 * constraints (Nistér 2004). With {@code G = E E^T}: det E = 0 and 2 G E = trace(G) E.
 */
@PolynomialSystem(
    variables = {"x", "y", "z"},
    parameters = {
      "X11", "X12", "X13", "X21", "X22", "X23", "X31", "X32", "X33", "Y11", "Y12", "Y13", "Y21",
      "Y22", "Y23", "Y31", "Y32", "Y33", "Z11", "Z12", "Z13", "Z21", "Z22", "Z23", "Z31", "Z32",
      "Z33", "W11", "W12", "W13", "W21", "W22", "W23", "W31", "W32", "W33"
    },
    definitions = {
      "e11 = x*X11 + y*Y11 + z*Z11 + W11",
      "e12 = x*X12 + y*Y12 + z*Z12 + W12",
      "e13 = x*X13 + y*Y13 + z*Z13 + W13",
      "e21 = x*X21 + y*Y21 + z*Z21 + W21",
      "e22 = x*X22 + y*Y22 + z*Z22 + W22",
      "e23 = x*X23 + y*Y23 + z*Z23 + W23",
      "e31 = x*X31 + y*Y31 + z*Z31 + W31",
      "e32 = x*X32 + y*Y32 + z*Z32 + W32",
      "e33 = x*X33 + y*Y33 + z*Z33 + W33",
      "g11 = e11*e11 + e12*e12 + e13*e13",
      "g12 = e11*e21 + e12*e22 + e13*e23",
      "g13 = e11*e31 + e12*e32 + e13*e33",
      "g22 = e21*e21 + e22*e22 + e23*e23",
      "g23 = e21*e31 + e22*e32 + e23*e33",
      "g33 = e31*e31 + e32*e32 + e33*e33",
      "tr = g11 + g22 + g33"
    },
    equations = {
      "e11*(e22*e33 - e23*e32) - e12*(e21*e33 - e23*e31) + e13*(e21*e32 - e22*e31)",
      "2*(g11*e11 + g12*e21 + g13*e31) - tr*e11",
      "2*(g11*e12 + g12*e22 + g13*e32) - tr*e12",
      "2*(g11*e13 + g12*e23 + g13*e33) - tr*e13",
      "2*(g12*e11 + g22*e21 + g23*e31) - tr*e21",
      "2*(g12*e12 + g22*e22 + g23*e32) - tr*e22",
      "2*(g12*e13 + g22*e23 + g23*e33) - tr*e23",
      "2*(g13*e11 + g23*e21 + g33*e31) - tr*e31",
      "2*(g13*e12 + g23*e22 + g33*e32) - tr*e32",
      "2*(g13*e13 + g23*e23 + g33*e33) - tr*e33"
    })
interface Essential {}
