package org.heatsheet.cone;

/** What each method answers. A time may be {@link Cone#STEADY}. */
interface Solution {
    Profile profile(double x, double t);

    double local(Wall result, double x, double t);

    double mean(Wall result, double t);

    double settling(Wall result, double x, double tolerance);

    double fieldSettling(double tolerance);
}
