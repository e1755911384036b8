package dev.staircase.samples.twoview;

import dev.staircase.PolynomialSystem;

/**
 * The fundamental matrices {@code F = xA + yB + C} in the null space of six epipolar constraints,
 * for two cameras of focal length f (Stewénius et al. 2005). With {@code w = 1/f^2}, {@code Q =
 * diag(1, 1, w)} and {@code G = F Q F^T}: det F = 0 and 2 G Q F = trace(G Q) F.
 */
@PolynomialSystem(
    variables = {"x", "y", "w"},
    parameters = {
      "A11", "A12", "A13", "A21", "A22", "A23", "A31", "A32", "A33", "B11", "B12", "B13", "B21",
      "B22", "B23", "B31", "B32", "B33", "C11", "C12", "C13", "C21", "C22", "C23", "C31", "C32",
      "C33"
    },
    definitions = {
      "f11 = x*A11 + y*B11 + C11",
      "f12 = x*A12 + y*B12 + C12",
      "f13 = x*A13 + y*B13 + C13",
      "f21 = x*A21 + y*B21 + C21",
      "f22 = x*A22 + y*B22 + C22",
      "f23 = x*A23 + y*B23 + C23",
      "f31 = x*A31 + y*B31 + C31",
      "f32 = x*A32 + y*B32 + C32",
      "f33 = x*A33 + y*B33 + C33",
      "g11 = f11*f11 + f12*f12 + w*f13*f13",
      "g12 = f11*f21 + f12*f22 + w*f13*f23",
      "g13 = f11*f31 + f12*f32 + w*f13*f33",
      "g22 = f21*f21 + f22*f22 + w*f23*f23",
      "g23 = f21*f31 + f22*f32 + w*f23*f33",
      "g33 = f31*f31 + f32*f32 + w*f33*f33",
      "tr = g11 + g22 + w*g33"
    },
    equations = {
      "f11*(f22*f33 - f23*f32) - f12*(f21*f33 - f23*f31) + f13*(f21*f32 - f22*f31)",
      "2*(g11*f11 + g12*f21 + w*g13*f31) - tr*f11",
      "2*(g11*f12 + g12*f22 + w*g13*f32) - tr*f12",
      "2*(g11*f13 + g12*f23 + w*g13*f33) - tr*f13",
      "2*(g12*f11 + g22*f21 + w*g23*f31) - tr*f21",
      "2*(g12*f12 + g22*f22 + w*g23*f32) - tr*f22",
      "2*(g12*f13 + g22*f23 + w*g23*f33) - tr*f23",
      "2*(g13*f11 + g23*f21 + w*g33*f31) - tr*f31",
      "2*(g13*f12 + g23*f22 + w*g33*f32) - tr*f32",
      "2*(g13*f13 + g23*f23 + w*g33*f33) - tr*f33"
    })
interface SharedFocal {}
