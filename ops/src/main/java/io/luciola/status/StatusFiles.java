package io.luciola.status;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.luciola.run.FunctionSummary;
import io.luciola.run.FunctionSummary.Stage;
import io.luciola.run.Phase;
import io.luciola.run.Progress;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.CRC32;

/**
 * The two text files in a store by which a job is watched. They are replaced by renaming, and begin with a checksum.
 * No work depends on them: one that is missing, damaged or of another format reads as nothing.
 */
public record StatusFiles(Path store) {
    private static final String HEADER = "luciola status 1, crc ";
    private static final String BULLETIN = "status.txt";
    private static final String FUNCTIONS = "status-functions.txt";

    public Optional<Bulletin> bulletin() {
        return read(BULLETIN, StatusFiles::parseBulletin);
    }

    Optional<List<FunctionSummary>> functions() {
        return read(FUNCTIONS, StatusFiles::parseFunctions);
    }

    void write(Bulletin bulletin) throws IOException {
        Progress progress = bulletin.progress();
        StringBuilder text = new StringBuilder();
        row(text, "label", bulletin.label());
        row(text, "state", bulletin.state().name());
        row(text, "error", bulletin.error());
        row(text, "phase", progress.phase().name());
        row(text, "primeCounter", progress.primeCounter());
        row(text, "prime", progress.prime());
        row(text, "functions", progress.functions());
        row(text, "functionsDone", progress.functionsDone());
        row(text, "probes", progress.probes());
        row(text, "probesAhead", progress.probesAhead());
        row(text, "probesPerSecond", bulletin.probesPerSecond());
        row(text, "time", bulletin.time().toEpochMilli());
        replace(BULLETIN, text);
    }

    void write(List<FunctionSummary> functions) throws IOException {
        StringBuilder text = new StringBuilder();
        for (FunctionSummary f : functions) {
            row(
                    text,
                    f.tag(),
                    f.stage().name(),
                    f.numeratorDegree(),
                    f.denominatorDegree(),
                    f.numeratorTerms(),
                    f.denominatorTerms(),
                    f.openCoefficients());
        }
        replace(FUNCTIONS, text);
    }

    private static Bulletin parseBulletin(List<String[]> rows) {
        Map<String, String> fields = new HashMap<>();
        rows.forEach(row -> fields.put(row[0], row[1]));
        Function<String, String> field = key -> fields.getOrDefault(key, "");
        Progress progress = new Progress(
                Phase.valueOf(field.apply("phase")),
                Integer.parseInt(field.apply("primeCounter")),
                Long.parseLong(field.apply("prime")),
                Integer.parseInt(field.apply("functions")),
                Integer.parseInt(field.apply("functionsDone")),
                Long.parseLong(field.apply("probes")),
                Long.parseLong(field.apply("probesAhead")));
        return new Bulletin(
                field.apply("label"),
                State.valueOf(field.apply("state")),
                field.apply("error"),
                progress,
                Double.parseDouble(field.apply("probesPerSecond")),
                Instant.ofEpochMilli(Long.parseLong(field.apply("time"))));
    }

    private static List<FunctionSummary> parseFunctions(List<String[]> rows) {
        List<FunctionSummary> functions = new ArrayList<>();
        for (String[] row : rows) {
            functions.add(new FunctionSummary(
                    row[0],
                    Stage.valueOf(row[1]),
                    Integer.parseInt(row[2]),
                    Integer.parseInt(row[3]),
                    Integer.parseInt(row[4]),
                    Integer.parseInt(row[5]),
                    Integer.parseInt(row[6])));
        }
        return functions;
    }

    private static void row(StringBuilder text, Object... cells) {
        for (Object cell : cells) {
            text.append(cell.toString().replace('\t', ' ').replace('\n', ' ')).append('\t');
        }
        text.setCharAt(text.length() - 1, '\n');
    }

    private <T> Optional<T> read(String name, Function<List<String[]>, T> parser) {
        try {
            String text = Files.readString(store.resolve(name));
            String body = text.substring(text.indexOf('\n') + 1);
            if (!text.startsWith(header(body.getBytes(UTF_8)))) {
                return Optional.empty();
            }
            List<String[]> rows = new ArrayList<>();
            for (String line : body.split("\n", -1)) {
                if (!line.isEmpty()) {
                    rows.add(line.split("\t", -1));
                }
            }
            return Optional.of(parser.apply(rows));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Only the holder of the store writes, so one name for the draft does, and kills cannot pile drafts up. */
    private void replace(String name, StringBuilder text) throws IOException {
        byte[] body = text.toString().getBytes(UTF_8);
        Path draft = store.resolve(name + ".new");
        try (OutputStream out = new FileOutputStream(draft.toFile())) {
            out.write(header(body).getBytes(UTF_8));
            out.write(body);
        }
        Files.move(draft, store.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    private static String header(byte[] body) {
        CRC32 crc = new CRC32();
        crc.update(body);
        return HEADER + Long.toHexString(crc.getValue()) + "\n";
    }
}
