package io.luciola.status;

import static io.luciola.status.Figures.count;
import static io.luciola.status.Figures.format;

import io.luciola.problem.ShellWord;
import io.luciola.run.FunctionSummary;
import io.luciola.run.FunctionSummary.Stage;
import io.luciola.run.Progress;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** The status of jobs, for a person. */
public record StatusText(Appendable out) {
    private static final int SHORT_LIST = 20;

    /** Writes one job. A long list of functions is cut to those that lag most, unless all are asked for. */
    public void job(JobStatus status, boolean all) throws IOException {
        List<FunctionSummary> functions = status.functions();
        Bulletin news = status.bulletin();
        Progress progress = news.progress();
        boolean running = news.state() == State.RUNNING;
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Job", news.label()));
        rows.add(List.of("State", state(status)));
        rows.add(List.of("Prime", prime(progress, news.state())));
        String rate = running && news.probesPerSecond() > 0 ? ", " + Figures.rate(news.probesPerSecond()) : "";
        rows.add(List.of("Probes", format("%,d", progress.probes()) + rate));
        rows.add(List.of("Last news", age(news) + " ago"));
        rows.add(List.of("Disk", Figures.bytes(status.diskBytes())));
        rows.add(List.of("Functions", functions.isEmpty() ? "not known yet" : stages(functions)));
        if (!running && news.state() != State.FINISHED) {
            rows.add(List.of("To go on", "luciola resume " + ShellWord.of(status.store())));
        }
        table(rows);
        if (all || functions.size() <= SHORT_LIST) {
            functions(functions);
        } else {
            functions(functions.stream()
                    .sorted(Comparator.comparing(FunctionSummary::stage))
                    .limit(SHORT_LIST)
                    .toList());
            out.append(format("and %,d more, which --all shows\n", functions.size() - SHORT_LIST));
        }
    }

    /** Writes a line per job. */
    public void list(List<JobStatus> jobs) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Store", "State", "Done", "Probes", "Disk", "Last news", "Job"));
        for (JobStatus job : jobs) {
            Progress progress = job.bulletin().progress();
            rows.add(List.of(
                    job.store().toString(),
                    job.bulletin().state().toString(),
                    format("%,d/%,d", progress.functionsDone(), progress.functions()),
                    format("%,d", progress.probes()),
                    Figures.bytes(job.diskBytes()),
                    age(job.bulletin()) + " ago",
                    job.bulletin().label()));
        }
        if (!jobs.isEmpty()) {
            table(rows);
        }
        long bytes = jobs.stream().mapToLong(JobStatus::diskBytes).sum();
        out.append(count(jobs.size(), "job") + ", " + Figures.bytes(bytes) + "\n");
    }

    private static String state(JobStatus status) {
        Bulletin news = status.bulletin();
        String error = news.state() == State.FAILED ? ": " + news.error() : "";
        return news.state() + (status.holder() == null ? error : ", held by " + status.holder());
    }

    private static String prime(Progress progress, State state) {
        String value = progress.prime() == 0 ? "" : " (" + progress.prime() + ")";
        String phase = state == State.FINISHED || progress.prime() == 0 ? "" : ", " + word(progress.phase());
        return (progress.primeCounter() + 1) + value + phase;
    }

    private static String stages(List<FunctionSummary> functions) {
        Map<Stage, Integer> counts = new EnumMap<>(Stage.class);
        functions.forEach(function -> counts.merge(function.stage(), 1, Integer::sum));
        StringJoiner text = new StringJoiner(", ", format("%,d: ", functions.size()), "");
        counts.forEach((stage, count) -> text.add(format("%,d %s", count, word(stage))));
        return text.toString();
    }

    private void functions(List<FunctionSummary> functions) throws IOException {
        if (functions.isEmpty()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Tag", "Phase", "Degrees", "Terms", "Open coefficients"));
        for (FunctionSummary function : functions) {
            rows.add(List.of(
                    function.tag(),
                    word(function.stage()),
                    known(function.numeratorDegree()) + "/" + known(function.denominatorDegree()),
                    known(function.numeratorTerms()) + "/" + known(function.denominatorTerms()),
                    known(function.openCoefficients())));
        }
        out.append('\n');
        table(rows);
    }

    private void table(List<List<String>> rows) throws IOException {
        int[] widths = new int[rows.get(0).size() - 1];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                out.append(cell).append(" ".repeat(widths[column] + 2 - cell.length()));
            }
            out.append(row.get(widths.length)).append('\n');
        }
    }

    private static String age(Bulletin news) {
        Duration age = Duration.between(news.time(), Instant.now());
        return age.toDays() > 1 ? count(age.toDays(), "day") : Figures.clock(Math.max(0, age.toSeconds()));
    }

    private static String known(int count) {
        return count < 0 ? "?" : Integer.toString(count);
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
