package org.heatsheet.model;

import java.util.Arrays;
import java.util.BitSet;

/** Which values the rules of one case read. A node is a quantity's slot or, after those, a derived object's. */
public final class ReadingTrace {
    private final BitSet[] reads;
    /** Stands for whoever reads from outside any rule. */
    private final int outside;

    private int reader;

    ReadingTrace(int nodes) {
        reads = new BitSet[nodes + 1];
        Arrays.setAll(reads, node -> new BitSet());
        outside = nodes;
        reader = outside;
    }

    void read(int node) {
        reads[reader].set(node);
    }

    /** What is read from now on is read for {@code node}. Returns the reader so far, to be put back in the same way. */
    int readFor(int node) {
        int before = reader;
        reader = node;
        return before;
    }

    /** All that {@code node} rests on, and itself. */
    BitSet sourcesOf(int node) {
        BitSet found = new BitSet();
        collect(node, found);
        return found;
    }

    /** All that {@code work} reads, directly or not. */
    public BitSet readBy(Runnable work) {
        reads[outside].clear();
        work.run();
        return sourcesOf(outside);
    }

    private void collect(int node, BitSet found) {
        if (!found.get(node)) {
            found.set(node);
            reads[node].stream().forEach(read -> collect(read, found));
        }
    }
}
