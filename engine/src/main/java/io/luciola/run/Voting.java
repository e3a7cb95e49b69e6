package io.luciola.run;

import io.luciola.api.BlackBoxException;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.Prober;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Evaluates points until two answers agree. That outvotes a flaky machine, and exposes a black box that is random. */
final class Voting {
    private static final int MOST_VOTES = 5;
    private static final int MOST_POINTS = 1024;
    private static final int MOST_VALUES = 1 << 22;
    private static final int WARNINGS = 5;
    private static final int FEWEST_DISPUTES_TO_REFUSE = 12;
    private static final double DISPUTED_SHARE_TO_REFUSE = 0.3;

    private final Prober prober;
    private final ProgressListener listener;
    private long points;
    private long disputes;

    Voting(Prober prober, ProgressListener listener) {
        this.prober = prober;
        this.listener = listener;
    }

    /** Returns the number of points that have had different answers. */
    long disputes() {
        return disputes;
    }

    /** Returns how many points' votes may be held in memory. */
    static int pointsAtOnce(Batch batch) {
        int[] outputs = batch.outputs();
        return Math.max(1, Math.min(MOST_POINTS, MOST_VALUES / (outputs == null ? 1 : outputs.length)));
    }

    /** Hands on the agreed values. The earlier votes are none, or one per point. */
    void probe(Batch batch, List<Block> earlierVotes, Consumer<Block> receiver) {
        int atOnce = pointsAtOnce(batch);
        for (int first = 0; first < batch.size(); first += atOnce) {
            List<Ballot> undecided = new ArrayList<>();
            for (int point = first; point < Math.min(batch.size(), first + atOnce); point++) {
                List<Block> earlier = earlierVotes.isEmpty() ? List.of() : List.of(earlierVotes.get(point));
                undecided.add(new Ballot(point, new ArrayList<>(earlier)));
            }
            while (!undecided.isEmpty()) {
                vote(batch, undecided);
                undecided.removeIf(ballot -> decide(batch, ballot, receiver));
            }
        }
    }

    private void vote(Batch batch, List<Ballot> ballots) {
        int[] chosen = new int[ballots.size()];
        Arrays.setAll(chosen, i -> ballots.get(i).point());
        prober.probe(batch.select(chosen), block -> {
            for (int i = 0; i < block.size(); i++) {
                Ballot ballot = ballots.get(block.first() + i);
                ballot.votes().add(block.only(i, ballot.point()));
            }
        });
    }

    private boolean decide(Batch batch, Ballot ballot, Consumer<Block> receiver) {
        List<Block> votes = ballot.votes();
        Block latest = votes.get(votes.size() - 1);
        boolean agreed = votes.subList(0, votes.size() - 1).stream().anyMatch(latest::hasSameValues);
        if (agreed && votes.size() > 2 && ++disputes <= WARNINGS) {
            listener.warning("the black box gave a wrong value " + place(batch, ballot)
                    + "; from now on every point is evaluated twice");
        }
        points += agreed ? 1 : 0;
        boolean erratic = disputes >= FEWEST_DISPUTES_TO_REFUSE && disputes > DISPUTED_SHARE_TO_REFUSE * points;
        if (erratic || (!agreed && votes.size() == MOST_VOTES)) {
            throw new BlackBoxException(
                    "the black box is not deterministic: it gave different answers " + place(batch, ballot));
        }
        if (agreed) {
            receiver.accept(latest);
        }
        return agreed;
    }

    private static String place(Batch batch, Ballot ballot) {
        return "at the point " + Arrays.toString(batch.point(ballot.point())) + " modulo "
                + batch.field().prime();
    }

    private record Ballot(int point, List<Block> votes) {}
}
