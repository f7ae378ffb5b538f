package org.feq.campaign;

/** The kinds of claim; docs/testing.md says how each is checked. */
enum Claim {
    COEFFICIENTS,
    PRECISIONS,
    DIGITS,
    CONSTANTS,
    POINTS,
    TERMS,
    THEOREM,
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
