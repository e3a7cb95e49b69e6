package io.luciola.inquiry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Inquiries that run side by side. If several fail at once, the first of them counts, whatever the timing. */
final class Branches<T> extends Inquiry<List<T>> {
    private final List<Inquiry<T>> branches = new ArrayList<>();
    private final int[] unfinished;
    private int unfinishedCount;

    Branches(int count, IntFunction<Inquiry<T>> branch) {
        unfinished = new int[count];
        unfinishedCount = count;
        for (int i = 0; i < count; i++) {
            int number = i;
            unfinished[i] = i;
            branches.add(later(() -> branch.apply(number)));
        }
    }

    @Override
    public void collect(List<Question> questions) {
        for (int i = 0; i < unfinishedCount; i++) {
            branches.get(unfinished[i]).collect(questions);
        }
    }

    @Override
    @Nullable
    Inquiry<List<T>> step(Workers workers) {
        @Nullable RuntimeException[] failures = new RuntimeException[unfinishedCount];
        workers.forEach(unfinishedCount, i -> {
            try {
                branches.set(unfinished[i], branches.get(unfinished[i]).advance(workers));
            } catch (RuntimeException failure) {
                failures[i] = failure;
            }
        });
        unfinishedCount = 0;
        for (int i = 0; i < failures.length; i++) {
            RuntimeException failure = failures[i];
            if (failure != null) {
                throw failure;
            }
            if (branches.get(unfinished[i]).value() == null) {
                unfinished[unfinishedCount++] = unfinished[i];
            }
        }
        if (unfinishedCount > 0) {
            return null;
        }
        List<T> values = new ArrayList<>(branches.size());
        for (Inquiry<T> branch : branches) {
            values.add(Objects.requireNonNull(branch.value()));
        }
        return of(values);
    }
}
