package org.heatsheet.channel.tapered;

/**
 * The system mass·u_x + stiffness·u = load at one x, element by element. Row {@code element·size + i} tests the
 * equation with the element's shape i, except that the last row of an element tests it with 1: that row is the
 * element's energy balance, in which conduction cancels exactly and so leaks nothing over a long channel.
 */
final class Equations {
    final double[][] mass;
    final double[][] stiffness;
    final double[] load;

    Equations(Mesh mesh) {
        int rows = mesh.elements * mesh.size;
        mass = new double[rows][mesh.size];
        stiffness = new double[rows][mesh.size];
        load = new double[rows];
    }
}
