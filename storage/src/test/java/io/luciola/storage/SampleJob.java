package io.luciola.storage;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.Reconstruction;
import io.luciola.api.LuciolaException;
import io.luciola.field.PrimeField;
import io.luciola.probe.BlackBox;
import io.luciola.run.ProgressListener;
import io.luciola.run.Result;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A job whose four functions need different numbers of primes. The fixture is this job, so it must never change. */
final class SampleJob {
    static final List<String> TAGS = List.of("small", "zero", "medium", "large");

    private static final BigInteger MEDIUM = BigInteger.valueOf(7).pow(30);
    private static final BigInteger LARGE = BigInteger.valueOf(3).pow(170);
    private static final int DEGREE = 14;

    final List<String> warnings = Collections.synchronizedList(new ArrayList<>());

    private final Path directory;

    SampleJob(Path directory) {
        this.directory = directory;
    }

    static long[] evaluate(PrimeField field, long[] point) {
        long x = point[0];
        long y = point[1];
        long line = field.add(field.add(x, field.mul(2, y)), 1);
        long medium = field.add(field.mul(field.reduce(MEDIUM), x), field.add(y, 5));
        long large = 0;
        for (int i = 0; i <= DEGREE; i++) {
            for (int j = 0; i + j <= DEGREE; j++) {
                long coefficient = field.reduce(LARGE.shiftRight(i + j).add(BigInteger.valueOf(i)));
                large = field.add(large, field.mul(coefficient, field.mul(field.pow(x, i), field.pow(y, j))));
            }
        }
        return new long[] {
            field.div(field.sub(x, y), line),
            0,
            field.div(medium, field.mul(line, field.add(y, 3))),
            field.div(field.mul(x, large), line)
        };
    }

    static Result unbroken() {
        return describe(SampleJob::evaluate).run();
    }

    private static Reconstruction describe(BlackBox blackBox) {
        return Reconstruction.of(blackBox)
                .variables("x", "y")
                .tags(TAGS)
                .seed(1)
                .threads(1);
    }

    Reconstruction with(BlackBox blackBox) {
        return describe(blackBox).store(directory).listener(new ProgressListener() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        });
    }

    Result finish() {
        return with(SampleJob::evaluate).run();
    }

    /** Leaves the store in the middle of the fourth prime, with two functions finished. */
    void stopHalfway() {
        Map<Long, Integer> probes = new HashMap<>();
        Reconstruction failing = with((field, point) -> {
            if (probes.merge(field.prime(), 1, Integer::sum) > 60 && probes.size() == 4) {
                throw new IllegalStateException("halfway");
            }
            return evaluate(field, point);
        });
        assertThatThrownBy(failing::run).hasMessageContaining("halfway");
    }

    /** Runs the job in a process of its own, or only holds its store until the input ends. */
    public static void main(String[] arguments) throws IOException {
        Path directory = Path.of(arguments[1]);
        try {
            if (arguments[0].equals("run")) {
                new SampleJob(directory).finish();
            } else {
                try (RocksJobStore store = RocksJobStore.open(directory, System.out::println)) {
                    System.out.println("holding " + store.directory());
                    System.in.read();
                }
            }
        } catch (LuciolaException e) {
            System.out.println(e.getMessage());
            System.exit(1);
        }
    }

    /** @param prelude shell commands that set the process up */
    static Process start(String prelude, String mode, Path directory, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", prelude + "\nexec \"$@\"", "sh"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(options));
        command.addAll(List.of("-XX:-UsePerfData", "-XX:TieredStopAtLevel=1", "--enable-native-access=ALL-UNNAMED"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), SampleJob.class.getName()));
        command.addAll(List.of(mode, directory.toString()));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }
}
