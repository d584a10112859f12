package org.heatsheet.cone;

/** The whole layer at one time step, from the apex to the base. */
final class Level {
    final int step;
    final Station[] stations;
    final Summary summary;

    Level(int step, Station[] stations, Summary summary) {
        this.step = step;
        this.stations = stations;
        this.summary = summary;
    }

    /** As many as it has, and as large. */
    Station[] blankStations() {
        Station[] blank = new Station[stations.length];
        for (int i = 0; i < blank.length; i++) {
            blank[i] = new Station(stations[i].nodes());
        }
        return blank;
    }

    long bytes() {
        return stations.length * stations[0].bytes() + summary.bytes() + 48;
    }
}
