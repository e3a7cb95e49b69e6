package io.luciola.run;

import io.luciola.api.PublicApi;
import io.luciola.poly.RationalFunction;
import java.time.Duration;
import java.util.List;

/** The checked functions of a run, and what they cost. */
@PublicApi
public final class Result {
    private final List<String> variables;
    private final List<RationalFunction> functions;
    private final long probes;
    private final int primes;
    private final Duration probeTime;

    Result(List<String> variables, List<RationalFunction> functions, long probes, int primes, Duration probeTime) {
        this.variables = variables;
        this.functions = List.copyOf(functions);
        this.probes = probes;
        this.primes = primes;
        this.probeTime = probeTime;
    }

    /** Returns the names of the variables, in the order in which the functions number them. */
    public List<String> variables() {
        return variables;
    }

    /** Returns one function in lowest terms per output of the black box. */
    public List<RationalFunction> functions() {
        return functions;
    }

    /** Returns the number of points that this invocation had evaluated, with scans, poles and checks. */
    public long probes() {
        return probes;
    }

    /** Returns the number of primes of the job, with those of the checks. */
    public int primes() {
        return primes;
    }

    /** Returns the wall time that this invocation waited for the black box. */
    public Duration probeTime() {
        return probeTime;
    }
}
