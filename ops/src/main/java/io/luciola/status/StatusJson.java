package io.luciola.status;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.luciola.run.FunctionSummary;
import io.luciola.run.Progress;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The status of jobs, for a script. Scripts rely on the names of the fields; what is not known is null. */
public final class StatusJson {
    private final JsonGenerator json;

    public StatusJson(Writer out) throws IOException {
        json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
    }

    public void job(JobStatus status) throws IOException {
        json.writeStartObject();
        fields(status);
        json.writeArrayFieldStart("functions");
        for (FunctionSummary function : status.functions()) {
            json.writeStartObject();
            json.writeStringField("tag", function.tag());
            json.writeStringField("phase", StatusText.word(function.stage()));
            count("numeratorDegree", function.numeratorDegree());
            count("denominatorDegree", function.denominatorDegree());
            count("numeratorTerms", function.numeratorTerms());
            count("denominatorTerms", function.denominatorTerms());
            count("openCoefficients", function.openCoefficients());
            json.writeEndObject();
        }
        end();
    }

    public void list(List<JobStatus> jobs) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("jobs");
        for (JobStatus job : jobs) {
            json.writeStartObject();
            fields(job);
            json.writeEndObject();
        }
        end();
    }

    private void fields(JobStatus status) throws IOException {
        Bulletin news = status.bulletin();
        Progress progress = news.progress();
        boolean inPrime = progress.prime() != 0;
        json.writeStringField("store", status.store().toAbsolutePath().toString());
        json.writeStringField("job", news.label());
        json.writeStringField("state", news.state().toString());
        json.writeStringField("holder", status.holder());
        json.writeStringField("error", news.state() == State.FAILED ? news.error() : null);
        json.writeStringField("updated", news.time().toString());
        json.writeNumberField("prime", progress.primeCounter() + 1);
        // As a string, since programs that read numbers as doubles would round it.
        json.writeStringField("modulus", inPrime ? Long.toString(progress.prime()) : null);
        json.writeStringField(
                "phase", inPrime && news.state() != State.FINISHED ? StatusText.word(progress.phase()) : null);
        json.writeNumberField("probes", progress.probes());
        json.writeNumberField("probesPerSecond", news.state() == State.RUNNING ? news.probesPerSecond() : 0);
        json.writeNumberField("diskBytes", status.diskBytes());
        count("functionCount", progress.functions() == 0 ? -1 : progress.functions());
        json.writeNumberField("functionsFinished", progress.functionsDone());
    }

    private void count(String name, int count) throws IOException {
        if (count < 0) {
            json.writeNullField(name);
        } else {
            json.writeNumberField(name, count);
        }
    }

    private void end() throws IOException {
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }
}
