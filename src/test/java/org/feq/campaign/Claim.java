package org.feq.campaign;

/** The kinds of claim; docs/testing.md says how each is checked. */
enum Claim {
    COEFFICIENTS,
    BALLS,
    PRECISIONS,
    DIGITS,
    CONSTANTS,
    POINTS,
    RADIUS,
    TERMS,
    THEOREM,
    WORDING,
    POLYNOMIALS,
    MEAN,
    RANGE,
    K,
    F,
    CHART,
    LAMBDA,
    SPELLING,
    RESCALING,
    COMMANDS
}
