package dev.staircase.samples.twoview;

import dev.staircase.PolynomialSystem;

/**
 * The fundamental matrices in the null space of six epipolar constraints, for two cameras of focal
 * length f (Stewénius et al. 2005), where {@code w = 1/f^2}.
 */
@PolynomialSystem(
    variables = "x, y, w",
    parameters = "matrix(3,3) A, matrix(3,3) B, matrix(3,3) C",
    definitions = {"F = x*A + y*B + C", "Q = [[1, 0, 0], [0, 1, 0], [0, 0, w]]", "G = F*Q*F'*Q"},
    equations = {"det(F) = 0", "(2*G - trace(G)*identity(3))*F = 0"})
interface SharedFocal {}
