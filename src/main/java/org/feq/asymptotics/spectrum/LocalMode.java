package org.feq.asymptotics.spectrum;

import org.feq.ball.ComplexBall;

/**
 * One Fourier mode at a periodic point. See docs/method.md#the-expansion.
 *
 * @param index k, for the frequency k + δ
 * @param lambda λ, the coefficient in Λ
 * @param kappa κ = ρ^s λ / Γ(−σ), with the resonant term's part if k = 0
 */
public record LocalMode(int index, ComplexBall lambda, ComplexBall kappa) {}
