package org.feq.equation;

/**
 * The condition that a Taylor coefficient of f at a point has a value: f^(order)(point)/order! = value. Both
 * expressions are real and free of z.
 */
public record PointValue(Expr point, int order, Expr value) {}
