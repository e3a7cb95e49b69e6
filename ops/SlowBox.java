import io.luciola.circuit.CircuitEvaluator;
import io.luciola.field.Pole;
import io.luciola.field.PrimeField;
import io.luciola.probe.Batch;
import io.luciola.probe.BlackBox;
import io.luciola.text.FunctionFile;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * The black box of the benchmarks: the expressions in SLOW_BOX_FILE, at a millisecond of work per probe or
 * SLOW_BOX_NANOS. With SLOW_BOX_SLEEPS set it sleeps through that time, so that few cores can stand in for many. At the
 * probe numbered SLOW_BOX_HALT_AT it ends the process as a kill does, with nothing saved.
 */
public final class SlowBox implements BlackBox {
    private static final int KILLED = 137;

    private final FunctionFile file =
            FunctionFile.read(Path.of(System.getenv("SLOW_BOX_FILE")), List.of(), Integer.MAX_VALUE);
    private final ThreadLocal<CircuitEvaluator> evaluators =
            ThreadLocal.withInitial(() -> new CircuitEvaluator(file.circuit()));
    private final long nanos = Long.parseLong(System.getenv().getOrDefault("SLOW_BOX_NANOS", "1000000"));
    private final long haltAt = Long.parseLong(System.getenv().getOrDefault("SLOW_BOX_HALT_AT", "0"));
    private final boolean sleeps = System.getenv().containsKey("SLOW_BOX_SLEEPS");
    private final AtomicLong probes = new AtomicLong();

    @Override
    public long[] evaluate(PrimeField field, long[] point) {
        long start = System.nanoTime();
        if (probes.incrementAndGet() == haltAt) {
            Runtime.getRuntime().halt(KILLED);
        }
        long[] values = new long[file.circuit().outputs()];
        evaluators.get().evaluate(new Batch(field, point.length, 1, point, null), 0, 1, block -> {
            if (block.isPole(0)) {
                throw new Pole();
            }
            for (int output = 0; output < values.length; output++) {
                values[output] = block.value(0, output);
            }
        });
        while (System.nanoTime() - start < nanos) {
            if (sleeps) {
                LockSupport.parkNanos(start + nanos - System.nanoTime());
            } else {
                Thread.onSpinWait();
            }
        }
        return values;
    }
}
