package io.luciola.inquiry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The functions of one prime, kept in step so that they ask for the same points in the same round. A function that is
 * unlucky drops out, and the others go on.
 *
 * @param <M> what is known of one function
 */
public final class Cohort<M> {
    private final List<Member<M>> members;
    private final Setbacks setbacks;

    private Cohort(List<Member<M>> members, Setbacks setbacks) {
        this.members = members;
        this.setbacks = setbacks;
    }

    /** Returns the cohort of the given outputs, of which nothing but the position is known. */
    public static Cohort<Integer> of(List<Integer> outputs, Setbacks setbacks) {
        List<Member<Integer>> members = new ArrayList<>();
        for (Integer output : outputs) {
            members.add(new Member<>(output, output));
        }
        return new Cohort<>(members, setbacks);
    }

    /** Returns a cohort without functions. */
    public <N> Cohort<N> none() {
        return new Cohort<>(new ArrayList<>(), setbacks);
    }

    public boolean isEmpty() {
        return members.isEmpty();
    }

    /** Returns what is known of each function, in the order of the outputs. */
    public List<M> states() {
        List<M> states = new ArrayList<>(members.size());
        members.forEach(member -> states.add(member.state()));
        return states;
    }

    public List<Member<M>> members() {
        return Collections.unmodifiableList(members);
    }

    /** Returns a cohort of those functions that pass a test. */
    public Cohort<M> filter(Predicate<M> keep) {
        List<Member<M>> kept = new ArrayList<>(members);
        kept.removeIf(member -> !keep.test(member.state()));
        return new Cohort<>(kept, setbacks);
    }

    /** Returns the cohort of these functions and some others. */
    public Cohort<M> join(Cohort<M> others) {
        List<Member<M>> joined = new ArrayList<>(members);
        joined.addAll(others.members);
        joined.sort((a, b) -> Integer.compare(a.output(), b.output()));
        return new Cohort<>(joined, setbacks);
    }

    /** Takes every function one step on, and returns the cohort of the results. */
    public <N> Inquiry<Cohort<N>> then(Function<M, Inquiry<N>> step) {
        return Inquiry.all(members.size(), i -> attempt(members.get(i), step)).map(results -> {
            List<Member<N>> next = new ArrayList<>(results.size());
            results.forEach(result -> result.ifPresent(next::add));
            return new Cohort<>(next, setbacks);
        });
    }

    /** Computes something of every function, in parallel. */
    public <N> Inquiry<Cohort<N>> map(Function<M, N> function) {
        return then(state -> Inquiry.of(function.apply(state)));
    }

    /** Computes something of every function and its position among the outputs, in parallel. */
    public <N> Inquiry<Cohort<N>> mapMembers(Function<Member<M>, N> function) {
        List<Member<Member<M>>> wrapped = new ArrayList<>(members.size());
        members.forEach(member -> wrapped.add(new Member<>(member.output(), member)));
        return new Cohort<>(wrapped, setbacks).map(function);
    }

    /** Takes every function one step on, where that step changes its state in place. */
    public Inquiry<Inquiry.Done> each(Function<M, Inquiry<?>> step) {
        return each(state -> true, step);
    }

    /** Likewise for the functions that pass a test. */
    public Inquiry<Inquiry.Done> each(Predicate<M> chosen, Function<M, Inquiry<?>> step) {
        List<Member<M>> active = filter(chosen).members;
        return Inquiry.all(
                        active.size(),
                        i -> attempt(active.get(i), state -> step.apply(state).map(value -> state)))
                .accept(results -> {
                    BitSet dropped = new BitSet();
                    for (int i = 0; i < results.size(); i++) {
                        dropped.set(active.get(i).output(), results.get(i).isEmpty());
                    }
                    members.removeIf(member -> dropped.get(member.output()));
                });
    }

    private <N> Inquiry<Optional<Member<N>>> attempt(Member<M> member, Function<M, Inquiry<N>> step) {
        return Inquiry.later(() -> step.apply(member.state()))
                .map(state -> Optional.of(new Member<>(member.output(), state)))
                .recover(unlucky -> {
                    setbacks.add(member.output(), unlucky);
                    return Optional.empty();
                });
    }

    /** A function, by its position among the outputs. */
    public record Member<M>(int output, M state) {}

    /** Hears, from any thread, of the functions that drop out. */
    @FunctionalInterface
    public interface Setbacks {
        void add(int output, Unlucky cause);
    }
}
