package io.luciola.inquiry;

import java.util.List;

/**
 * A numbered family of curves, each sampled at the same parameters. The questions of a round that are about equal
 * families share their points.
 */
public interface Lines {
    Progression parameters();

    /** Returns the first lines of the family. */
    List<Line> first(int count);
}
