import io.luciola.circuit.CircuitEvaluator;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.Prober;
import io.luciola.probe.ThreadProber;
import io.luciola.run.Limits;
import io.luciola.run.ProgressListener;
import io.luciola.run.Run;
import io.luciola.run.Settings;
import io.luciola.text.FunctionFile;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * For {@code ops/scaling}: runs the job of an expression file as if it had some number of workers, and prints how many
 * points each round asks for. Arguments: the file, a seed, and numbers of workers, each of which gets a line.
 */
public final class RoundWidths implements Prober {
    private static final int PRIME_BITS = 63;

    private final Prober local;
    private final int workers;
    private final StringJoiner widths = new StringJoiner(" ");

    private RoundWidths(Prober local, int workers) {
        this.local = local;
        this.workers = workers;
    }

    public static void main(String[] args) {
        FunctionFile file = FunctionFile.read(Path.of(args[0]), List.of(), Integer.MAX_VALUE);
        Settings settings = new Settings(file.variables(), Long.parseLong(args[1]), PRIME_BITS, false, Limits.DEFAULT);
        int threads = Runtime.getRuntime().availableProcessors();
        for (String workers : List.of(args).subList(2, args.length)) {
            Prober local = new ThreadProber(() -> new CircuitEvaluator(file.circuit()), threads);
            try (RoundWidths recorder = new RoundWidths(local, Integer.parseInt(workers))) {
                new Run(settings, threads, recorder, ProgressListener.NONE).call();
                System.out.println(recorder.widths);
            }
        }
    }

    @Override
    public void probe(Batch batch, Consumer<Block> receiver) {
        widths.add(Integer.toString(batch.size()));
        local.probe(batch, receiver);
    }

    @Override
    public int spareCapacity(int batchSize) {
        return Math.floorMod(-batchSize, workers);
    }

    @Override
    public void close() {
        local.close();
    }
}
