package io.luciola.process;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.luciola.api.BlackBoxException;
import io.luciola.probe.Batch;
import io.luciola.probe.Block;
import io.luciola.probe.BlockingEvaluator;
import io.luciola.probe.OutputCount;
import io.luciola.probe.RowCollector;
import java.io.IOException;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Talks to one process of an {@link ExecBlackBox}, keeping several requests ahead of its answers. */
final class ExecEvaluator implements BlockingEvaluator {
    /** Unanswered requests always fit into a pipe, so a write never waits for a command that waits to be read. */
    private static final int PIPE_BYTES = 4096;

    private static final int NUMBER_BYTES = 20;

    private final String command;
    private final ProcessTree process;
    private final OutputCount outputCount;
    private final Runnable onAnswer;
    private final AnswerReader answers;
    private boolean answered;

    ExecEvaluator(String command, ProcessTree process, OutputCount outputCount, Runnable onAnswer) {
        this.command = command;
        this.process = process;
        this.outputCount = outputCount;
        this.onAnswer = onAnswer;
        this.answers = new AnswerReader(process.output());
    }

    @Override
    public void evaluate(Batch batch, int first, int count, Consumer<Block> receiver) {
        if (answered && answers.hasMore()) {
            answers.next(batch.field());
            throw failure("printed " + answers.quote() + " unasked; it must print one line per request");
        }
        int window = Math.max(1, PIPE_BYTES / (NUMBER_BYTES * (batch.variables() + 1)));
        int end = first + count;
        int sent = first;
        RowCollector rows = new RowCollector(batch, first, outputCount, receiver);
        process.setBusy(true);
        while (rows.next() < end) {
            if (sent < end && sent - rows.next() <= window / 2) {
                int until = Math.min(end, rows.next() + window);
                send(batch, sent, until);
                sent = until;
            }
            receive(batch, rows);
        }
        process.setBusy(false);
        rows.flush();
    }

    private void send(Batch batch, int from, int until) {
        StringBuilder lines = new StringBuilder();
        for (int point = from; point < until; point++) {
            appendRequest(lines, batch, point).append('\n');
        }
        try {
            process.input().write(lines.toString().getBytes(US_ASCII));
            process.input().flush();
        } catch (IOException e) {
            // If it has exited, what it printed before tells more than the broken pipe.
            if (process.exitStatus().isEmpty()) {
                throw failure("closed its input but is still running");
            }
        }
    }

    private void receive(Batch batch, RowCollector rows) {
        switch (answers.next(batch.field())) {
            case VALUES -> rows.add(answers.values(), answers.count());
            case UNDEFINED -> rows.addPole();
            case RUBBISH ->
                throw failure("answered " + quoteRequest(batch, rows.next()) + " with " + answers.quote()
                        + "; an answer is a line of integers, or `undefined`");
            case END -> throw failure(howItEnded(quoteRequest(batch, rows.next())));
        }
        if (!answered) {
            answered = true;
            onAnswer.run();
        }
    }

    private String howItEnded(String request) {
        OptionalInt exit = process.exitStatus();
        if (exit.isEmpty()) {
            return "closed its output before answering " + request + ", but is still running";
        }
        int status = exit.getAsInt();
        if (!answered && (status == 126 || status == 127)) {
            return "cannot start: " + (status == 126 ? "not executable" : "not found") + " (exit status " + status
                    + ")";
        }
        String signal = status > 128 && status <= 128 + 64 ? " (signal " + (status - 128) + ")" : "";
        return status == 0
                ? "ended with exit status 0 before answering " + request + "; it must answer until its input ends"
                : "died with exit status " + status + signal + " before answering " + request;
    }

    private RuntimeException failure(String what) {
        return process.isStopped()
                ? new CancellationException("the black box was stopped")
                : new BlackBoxException("the black box `" + command + "` " + what);
    }

    private static String quoteRequest(Batch batch, int point) {
        return appendRequest(new StringBuilder("\""), batch, point).append('"').toString();
    }

    private static StringBuilder appendRequest(StringBuilder line, Batch batch, int point) {
        line.append(batch.field().prime());
        for (int variable = 0; variable < batch.variables(); variable++) {
            line.append(' ').append(batch.coordinate(point, variable));
        }
        return line;
    }

    @Override
    public void close() {
        process.stop();
    }
}
