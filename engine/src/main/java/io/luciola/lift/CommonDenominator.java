package io.luciola.lift;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Finds the common denominator of several residues by lattice reduction. Where numerators and denominator all have b
 * bits, one residue needs a modulus of 2b bits, and k of them together need only b + b / k.
 */
final class CommonDenominator {
    private final BigInteger[][] basis;
    // The integer form of Lenstra, Lenstra and Lovasz's algorithm, after de Weger: Gram determinants, and the
    // Gram-Schmidt coefficients times them.
    private final BigInteger[] determinants;
    private final BigInteger[][] coefficients;

    private CommonDenominator(List<BigInteger> residues, BigInteger modulus) {
        int size = residues.size() + 1;
        basis = new BigInteger[size][size];
        determinants = new BigInteger[size + 1];
        coefficients = new BigInteger[size][size];
        determinants[0] = BigInteger.ONE;
        // The multiples of the modulus come first and are orthogonal, so that the Gram-Schmidt data are plain.
        for (int i = 0; i < size; i++) {
            Arrays.fill(basis[i], BigInteger.ZERO);
            Arrays.fill(coefficients[i], BigInteger.ZERO);
            basis[i][i] = i < size - 1 ? modulus : BigInteger.ONE;
            determinants[i + 1] = determinants[i].multiply(basis[i][i].pow(2));
        }
        for (int i = 0; i < size - 1; i++) {
            basis[size - 1][i] = residues.get(i);
            coefficients[size - 1][i] = determinants[i].multiply(modulus).multiply(residues.get(i));
        }
    }

    /** Returns a multiplier that makes all the residues small. It means nothing unless it does so to others too. */
    static BigInteger of(List<BigInteger> residues, BigInteger modulus) {
        CommonDenominator lattice = new CommonDenominator(residues, modulus);
        lattice.reduce();
        return lattice.basis[0][residues.size()].abs();
    }

    private void reduce() {
        for (int k = 1; k < basis.length; ) {
            for (int j = k - 1; j >= 0; j--) {
                shorten(k, j);
            }
            BigInteger swapped =
                    determinants[k - 1].multiply(determinants[k + 1]).add(coefficients[k][k - 1].pow(2));
            if (swapped.shiftLeft(1).compareTo(determinants[k].pow(2)) < 0) {
                swap(k, swapped.divide(determinants[k]));
                k = Math.max(1, k - 1);
            } else {
                k++;
            }
        }
    }

    private void shorten(int k, int j) {
        BigInteger twice = coefficients[k][j].shiftLeft(1);
        BigInteger unit = determinants[j + 1];
        if (twice.abs().compareTo(unit) > 0) {
            BigInteger quotient =
                    (twice.signum() > 0 ? twice.add(unit) : twice.subtract(unit)).divide(unit.shiftLeft(1));
            for (int i = 0; i < basis.length; i++) {
                basis[k][i] = basis[k][i].subtract(quotient.multiply(basis[j][i]));
            }
            for (int i = 0; i <= j; i++) {
                coefficients[k][i] = coefficients[k][i].subtract(quotient.multiply(i == j ? unit : coefficients[j][i]));
            }
        }
    }

    private void swap(int k, BigInteger determinant) {
        BigInteger between = coefficients[k][k - 1];
        Collections.swap(Arrays.asList(basis), k, k - 1);
        Collections.swap(Arrays.asList(coefficients), k, k - 1);
        coefficients[k][k - 1] = between;
        for (int i = k + 1; i < basis.length; i++) {
            BigInteger old = coefficients[i][k];
            coefficients[i][k] = determinants[k + 1]
                    .multiply(coefficients[i][k - 1])
                    .subtract(between.multiply(old))
                    .divide(determinants[k]);
            coefficients[i][k - 1] = determinant
                    .multiply(old)
                    .add(between.multiply(coefficients[i][k]))
                    .divide(determinants[k + 1]);
        }
        determinants[k] = determinant;
    }
}
