package io.luciola.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.luciola.run.Result;
import io.luciola.run.Settings;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;

/** What a run cost, and what is needed to repeat it, as JSON. Scripts rely on the names of the fields. */
public record Report(Result result, Settings settings, int threads, Duration time) implements Destination.Content {
    @Override
    public void writeTo(Writer out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
            json.writeStartObject();
            json.writeNumberField("probes", result.probes());
            json.writeNumberField("primes", result.primes());
            json.writeNumberField("functions", result.functions().size());
            json.writeNumberField("seconds", seconds(time));
            json.writeNumberField("probeSeconds", seconds(result.probeTime()));
            json.writeNumberField("peakMemoryBytes", PeakMemory.bytes());
            json.writeNumberField("seed", settings.seed());
            json.writeNumberField("primeBits", settings.primeBits());
            json.writeNumberField("threads", threads);
            json.writeBooleanField("safe", settings.safe());
            json.writeArrayFieldStart("variables");
            for (String variable : result.variables()) {
                json.writeString(variable);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static BigDecimal seconds(Duration duration) {
        return BigDecimal.valueOf(duration.toNanos() / 1000, 6);
    }
}
