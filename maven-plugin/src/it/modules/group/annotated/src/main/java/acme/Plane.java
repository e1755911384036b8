package acme;

import dev.staircase.PolynomialSystem;

@PolynomialSystem(variables = {"x", "y"})
interface Plane {}
