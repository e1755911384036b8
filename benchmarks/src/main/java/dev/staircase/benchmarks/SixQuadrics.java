package dev.staircase.benchmarks;

import dev.staircase.PolynomialSystem;

/** Six general quadrics in six unknowns, with a parameter for each coefficient. */
@PolynomialSystem(
    variables = {"x1", "x2", "x3", "x4", "x5", "x6"},
    field = GeneratedRings.LARGE_PRIME,
    parameters = {
      "a0", "a1", "a2", "a3", "a4", "a5", "a6", "a7", "a8", "a9", "a10", "a11", "a12", "a13", "a14",
      "a15", "a16", "a17", "a18", "a19", "a20", "a21", "a22", "a23", "a24", "a25", "a26", "a27",
      "b0", "b1", "b2", "b3", "b4", "b5", "b6", "b7", "b8", "b9", "b10", "b11", "b12", "b13", "b14",
      "b15", "b16", "b17", "b18", "b19", "b20", "b21", "b22", "b23", "b24", "b25", "b26", "b27",
      "c0", "c1", "c2", "c3", "c4", "c5", "c6", "c7", "c8", "c9", "c10", "c11", "c12", "c13", "c14",
      "c15", "c16", "c17", "c18", "c19", "c20", "c21", "c22", "c23", "c24", "c25", "c26", "c27",
      "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "d8", "d9", "d10", "d11", "d12", "d13", "d14",
      "d15", "d16", "d17", "d18", "d19", "d20", "d21", "d22", "d23", "d24", "d25", "d26", "d27",
      "e0", "e1", "e2", "e3", "e4", "e5", "e6", "e7", "e8", "e9", "e10", "e11", "e12", "e13", "e14",
      "e15", "e16", "e17", "e18", "e19", "e20", "e21", "e22", "e23", "e24", "e25", "e26", "e27",
      "f0", "f1", "f2", "f3", "f4", "f5", "f6", "f7", "f8", "f9", "f10", "f11", "f12", "f13", "f14",
      "f15", "f16", "f17", "f18", "f19", "f20", "f21", "f22", "f23", "f24", "f25", "f26", "f27"
    },
    equations = {
      "a0*x1*x1 + a1*x1*x2 + a2*x1*x3 + a3*x1*x4 + a4*x1*x5 + a5*x1*x6"
          + " + a6*x2*x2 + a7*x2*x3 + a8*x2*x4 + a9*x2*x5 + a10*x2*x6 + a11*x3*x3"
          + " + a12*x3*x4 + a13*x3*x5 + a14*x3*x6 + a15*x4*x4 + a16*x4*x5 + a17*x4*x6"
          + " + a18*x5*x5 + a19*x5*x6 + a20*x6*x6 + a21*x1 + a22*x2 + a23*x3"
          + " + a24*x4 + a25*x5 + a26*x6 + a27",
      "b0*x1*x1 + b1*x1*x2 + b2*x1*x3 + b3*x1*x4 + b4*x1*x5 + b5*x1*x6"
          + " + b6*x2*x2 + b7*x2*x3 + b8*x2*x4 + b9*x2*x5 + b10*x2*x6 + b11*x3*x3"
          + " + b12*x3*x4 + b13*x3*x5 + b14*x3*x6 + b15*x4*x4 + b16*x4*x5 + b17*x4*x6"
          + " + b18*x5*x5 + b19*x5*x6 + b20*x6*x6 + b21*x1 + b22*x2 + b23*x3"
          + " + b24*x4 + b25*x5 + b26*x6 + b27",
      "c0*x1*x1 + c1*x1*x2 + c2*x1*x3 + c3*x1*x4 + c4*x1*x5 + c5*x1*x6"
          + " + c6*x2*x2 + c7*x2*x3 + c8*x2*x4 + c9*x2*x5 + c10*x2*x6 + c11*x3*x3"
          + " + c12*x3*x4 + c13*x3*x5 + c14*x3*x6 + c15*x4*x4 + c16*x4*x5 + c17*x4*x6"
          + " + c18*x5*x5 + c19*x5*x6 + c20*x6*x6 + c21*x1 + c22*x2 + c23*x3"
          + " + c24*x4 + c25*x5 + c26*x6 + c27",
      "d0*x1*x1 + d1*x1*x2 + d2*x1*x3 + d3*x1*x4 + d4*x1*x5 + d5*x1*x6"
          + " + d6*x2*x2 + d7*x2*x3 + d8*x2*x4 + d9*x2*x5 + d10*x2*x6 + d11*x3*x3"
          + " + d12*x3*x4 + d13*x3*x5 + d14*x3*x6 + d15*x4*x4 + d16*x4*x5 + d17*x4*x6"
          + " + d18*x5*x5 + d19*x5*x6 + d20*x6*x6 + d21*x1 + d22*x2 + d23*x3"
          + " + d24*x4 + d25*x5 + d26*x6 + d27",
      "e0*x1*x1 + e1*x1*x2 + e2*x1*x3 + e3*x1*x4 + e4*x1*x5 + e5*x1*x6"
          + " + e6*x2*x2 + e7*x2*x3 + e8*x2*x4 + e9*x2*x5 + e10*x2*x6 + e11*x3*x3"
          + " + e12*x3*x4 + e13*x3*x5 + e14*x3*x6 + e15*x4*x4 + e16*x4*x5 + e17*x4*x6"
          + " + e18*x5*x5 + e19*x5*x6 + e20*x6*x6 + e21*x1 + e22*x2 + e23*x3"
          + " + e24*x4 + e25*x5 + e26*x6 + e27",
      "f0*x1*x1 + f1*x1*x2 + f2*x1*x3 + f3*x1*x4 + f4*x1*x5 + f5*x1*x6"
          + " + f6*x2*x2 + f7*x2*x3 + f8*x2*x4 + f9*x2*x5 + f10*x2*x6 + f11*x3*x3"
          + " + f12*x3*x4 + f13*x3*x5 + f14*x3*x6 + f15*x4*x4 + f16*x4*x5 + f17*x4*x6"
          + " + f18*x5*x5 + f19*x5*x6 + f20*x6*x6 + f21*x1 + f22*x2 + f23*x3"
          + " + f24*x4 + f25*x5 + f26*x6 + f27"
    })
interface SixQuadrics {}
