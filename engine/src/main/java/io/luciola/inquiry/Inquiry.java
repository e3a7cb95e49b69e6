package io.luciola.inquiry;

import io.luciola.field.Pole;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A computation that needs values of the black box, and never fetches them. Whoever runs it alternates between
 * {@link #advance}, which computes until every branch waits, and answering what {@link #collect} gathers. Branches that
 * wait at the same time share a round, and the rounds depend on nothing but the values.
 *
 * <p>An inquiry is run once.
 */
public abstract class Inquiry<T> {
    /** The value of an inquiry that is run for its effect. */
    public enum Done {
        DONE
    }

    Inquiry() {}

    public static <T> Inquiry<T> of(T value) {
        return new Finished<>(value);
    }

    public static Inquiry<Done> done() {
        return of(Done.DONE);
    }

    /** Puts off even the start of an inquiry until it is advanced. */
    public static <T> Inquiry<T> later(Supplier<Inquiry<T>> start) {
        return done().then(done -> start.get());
    }

    /** Runs inquiries side by side: they start and compute in parallel, and share rounds. */
    public static <T> Inquiry<List<T>> all(int count, IntFunction<Inquiry<T>> branch) {
        return new Branches<>(count, branch);
    }

    /** Computes the items numbered 0 to {@code count - 1} in parallel, so many to a piece. */
    public static Inquiry<?> forEach(int count, int perPiece, IntConsumer item) {
        IntFunction<Inquiry<Done>> piece = number -> {
            for (int i = number * perPiece; i < Math.min(count, (number + 1) * perPiece); i++) {
                item.accept(i);
            }
            return done();
        };
        return count <= perPiece ? later(() -> piece.apply(0)) : all((count - 1) / perPiece + 1, piece);
    }

    /** Runs a step again and again while a condition holds. */
    public static Inquiry<Done> repeat(BooleanSupplier condition, Supplier<Inquiry<?>> step) {
        return later(() -> condition.getAsBoolean() ? step.get().then(value -> repeat(condition, step)) : done());
    }

    /** Runs the steps numbered 0 to {@code count - 1}, one after the other. */
    public static Inquiry<Done> inTurn(int count, IntFunction<Inquiry<?>> step) {
        int[] next = {0};
        return repeat(() -> next[0] < count, () -> step.apply(next[0]++));
    }

    public final <U> Inquiry<U> then(Function<? super T, Inquiry<U>> next) {
        return new Sequence<>(this, next);
    }

    public final <U> Inquiry<U> map(Function<? super T, U> function) {
        return then(value -> of(function.apply(value)));
    }

    public final Inquiry<Done> accept(Consumer<? super T> action) {
        return then(value -> {
            action.accept(value);
            return done();
        });
    }

    /** Turns bad luck in this inquiry, which a division by zero is too, into a value. */
    public final Inquiry<T> recover(Function<Unlucky, T> handler) {
        return new Recovery<>(this, handler);
    }

    /** Computes as far as the values at hand allow, and returns what is left of this inquiry. */
    public final Inquiry<T> advance(Workers workers) {
        Inquiry<T> current = this;
        for (Inquiry<T> next = step(workers); next != null; next = current.step(workers)) {
            current = next;
        }
        return current;
    }

    /** Returns the value of an inquiry that has advanced to its end, and null before. */
    public @Nullable T value() {
        return null;
    }

    /** Adds the questions on which an advanced inquiry waits, always in the same order. */
    public abstract void collect(List<Question> questions);

    /** Returns the inquiry that replaces this one, or null if this one waits or is finished. */
    abstract @Nullable Inquiry<T> step(Workers workers);

    private static final class Finished<T> extends Inquiry<T> {
        private final T value;

        Finished(T value) {
            this.value = value;
        }

        @Override
        public T value() {
            return value;
        }

        @Override
        public void collect(List<Question> questions) {}

        @Override
        @Nullable
        Inquiry<T> step(Workers workers) {
            return null;
        }
    }

    private static final class Sequence<S, T> extends Inquiry<T> {
        private final Function<? super S, Inquiry<T>> next;
        private Inquiry<S> first;

        Sequence(Inquiry<S> first, Function<? super S, Inquiry<T>> next) {
            this.first = first;
            this.next = next;
        }

        @Override
        public void collect(List<Question> questions) {
            first.collect(questions);
        }

        @Override
        @Nullable
        Inquiry<T> step(Workers workers) {
            first = first.advance(workers);
            S value = first.value();
            return value == null ? null : next.apply(value);
        }
    }

    private static final class Recovery<T> extends Inquiry<T> {
        private final Function<Unlucky, T> handler;
        private Inquiry<T> attempt;

        Recovery(Inquiry<T> attempt, Function<Unlucky, T> handler) {
            this.attempt = attempt;
            this.handler = handler;
        }

        @Override
        public void collect(List<Question> questions) {
            attempt.collect(questions);
        }

        @Override
        @Nullable
        Inquiry<T> step(Workers workers) {
            try {
                attempt = attempt.advance(workers);
                return attempt.value() == null ? null : attempt;
            } catch (Unlucky unlucky) {
                return of(handler.apply(unlucky));
            } catch (Pole pole) {
                return of(handler.apply(new Unlucky("a divisor vanished by chance")));
            }
        }
    }
}
