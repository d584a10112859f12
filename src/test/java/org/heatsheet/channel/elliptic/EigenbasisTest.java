package org.heatsheet.channel.elliptic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.heatsheet.Sampler;
import org.junit.jupiter.api.Test;

class EigenbasisTest {
    /** Sums of outer products give full, singular and zero matrices alike. */
    @Test
    void anOrthonormalBasisMakesTheMatrixDiagonalInDescendingOrder() {
        Sampler.forAll(1, 200, random -> {
            int size = random.whole(1, 12);
            double[][] matrix = new double[size][size];
            for (int rank = random.whole(0, 14); rank > 0; rank--) {
                double[] vector = new double[size];
                Arrays.setAll(vector, i -> random.whole(-1, 1));
                double weight = random.whole(-1, 1) * random.logBetween(1e-12, 1);
                for (int i = 0; i < size; i++) {
                    Dense.add(weight * vector[i], vector, matrix[i]);
                }
            }
            Eigenbasis eigen = Eigenbasis.of(matrix);
            for (int i = 0; i < size; i++) {
                double[] vector = eigen.vectors[i];
                assertArrayEquals(Dense.scaled(eigen.values[i], vector), Dense.times(vector, matrix), 1e-13);
                for (int j = 0; j <= i; j++) {
                    assertEquals(i == j ? 1 : 0, Dense.dot(vector, eigen.vectors[j]), 1e-13);
                    assertEquals(eigen.values[j], Math.max(eigen.values[i], eigen.values[j]));
                }
            }
        });
    }
}
