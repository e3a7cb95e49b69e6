package io.luciola.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.luciola.cli.Gate.Probe;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.extension.ExtendWith;

/** A job whose probes go through Kafka to workers, and wait at a gate so that a fault can meet them half done. */
@ExtendWith(SharedKafka.Resolver.class)
abstract class WithWorkers extends EndToEnd {
    /** A dozen primes of some dozen probes. A fault lets the job get no further than the end of its round. */
    static final String FUNCTIONS = "x/y; (1+3^100*x+7^50*y+z)^4/(x*y-3*z^2)+1;";

    /** Many short-lived JVMs share few cores here. */
    static final String LUCIOLA = "LUCIOLA_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' exec luciola ";

    private static final int POLL_MILLIS = 40;

    JobTopics topics;
    Gate gate;
    Process coordinator;
    private String options;
    private String localResult;

    static String box(String functions) {
        return " --exec 'python3 \"$RESOURCES/expressions.py\" " + functions + " x,y,z requests' ";
    }

    void begin(String address, String job) throws Exception {
        begin(address, job, "", "");
    }

    /** Runs the job on this machine, and then starts its coordinator. Workers get the shared options too. */
    void begin(String address, String job, String shared, String own) throws Exception {
        write("functions", FUNCTIONS);
        localResult = runLocally("functions");
        Algebra.assertSimplifies(FUNCTIONS, localResult);
        topics = new JobTopics(address, job);
        options = " --kafka " + address + " --job " + job + " " + shared + " ";
        gate = new Gate(directory);
        coordinator = coordinator("functions", "--store store --report report " + own);
        poll(coordinator, () -> !gate.log().isEmpty());
    }

    String runLocally(String functions) throws Exception {
        return shell(LUCIOLA + "reconstruct --vars x,y,z --seed 5 --no-store" + box(functions))
                .result();
    }

    Process coordinator(String functions, String own) throws IOException {
        return start("WORKER=coordinator " + LUCIOLA + "reconstruct --vars x,y,z --seed 5 --verbose" + box(functions)
                + options + own);
    }

    Process worker(String name) throws IOException {
        return worker(name, box("functions"));
    }

    Process worker(String name, String own) throws IOException {
        return start("WORKER=" + name + " " + LUCIOLA + "worker --threads 1 --verbose" + options + own);
    }

    void awaitSaying(Process process, String words) throws Exception {
        poll(process, () -> said(process).contains(words));
    }

    /** Waits at a leisurely pace, which leaves the cores to the cluster. */
    void poll(Process process, Callable<Boolean> condition) throws Exception {
        awaitWhileRunning(process, () -> {
            Thread.sleep(POLL_MILLIS);
            return condition.call();
        });
    }

    /** Returns the name by which the coordinator knows a worker, without the host. */
    static String nameOf(Process worker) {
        return ":" + worker.pid() + " ";
    }

    /** Returns a probe that a worker is in the middle of, and stays so until the gate moves. */
    Probe catchAtWork(String worker) throws Exception {
        poll(coordinator, () -> {
            List<Probe> held = gate.held();
            boolean caught = held.stream().anyMatch(probe -> probe.worker().equals(worker));
            if (!caught) {
                gate.admit(held.isEmpty() ? 0 : 1);
            }
            return caught;
        });
        return gate.held().stream()
                .filter(probe -> probe.worker().equals(worker))
                .findFirst()
                .orElseThrow();
    }

    /** Lets the job go on until a held probe is evaluated once more, and returns the worker that does so. */
    String heirOf(Probe probe) throws Exception {
        int before = gate.evaluatorsOf(probe).lastIndexOf(probe.worker()) + 1;
        poll(coordinator, () -> {
            gate.step();
            return gate.evaluatorsOf(probe).size() > before;
        });
        return gate.evaluatorsOf(probe).get(before);
    }

    void signal(String name, Process process) throws Exception {
        shell("kill -" + name + " " + process.pid()).result();
    }

    /** Lets the job run to its end, which must be that of the local run and must dismiss the workers. */
    void finish(Process... workers) throws Exception {
        gate.open();
        assertThat(await(coordinator).result()).isEqualTo(localResult);
        for (Process worker : workers) {
            assertThat(await(worker).result()).isEmpty();
        }
    }
}
