package org.perron.analysis.eigen;

import org.perron.analysis.matrix.StageVector;

/**
 * One term c λᵗ w of n(t) = Σ c λᵗ w, where c = W⁻¹ n(0). Each w is scaled so that its moduli sum to 1 and its first
 * entry that is not 0 is positive. A complex mode stands also for its conjugate, and a repeated eigenvalue has one
 * mode.
 *
 * @param size the modulus of c
 * @param phase the argument of c, in radians
 * @param part the contribution of the mode and its conjugate to n(0). The parts add up to n(0)
 */
public record Mode(Eigenvalue eigenvalue, double size, double phase, StageVector part) {}
