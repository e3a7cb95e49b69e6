package io.luciola.export;

import io.luciola.Reconstruction;
import io.luciola.circuit.Circuit;
import io.luciola.linear.LinearSystem;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes a system in Kira's format, with every coefficient in lowest terms. */
public record EquationList(LinearSystem system, List<String> variables) implements Destination.Content {
    @Override
    public void writeTo(Writer out) throws IOException {
        Map<Integer, Integer> outputs = new LinkedHashMap<>();
        for (int equation = 0; equation < system.size(); equation++) {
            system.terms(equation).values().forEach(handle -> outputs.putIfAbsent(handle, outputs.size()));
        }
        if (outputs.isEmpty()) {
            return;
        }
        Circuit circuit = system.builder()
                .build(
                        variables.size(),
                        outputs.keySet().stream().mapToInt(handle -> handle).toArray());
        List<String> texts = Reconstruction.of(circuit).variables(variables).run().functions().stream()
                .map(function -> function.toString(variables))
                .toList();
        for (int equation = 0; equation < system.size(); equation++) {
            StringBuilder lines = new StringBuilder();
            system.terms(equation).forEach((integral, handle) -> {
                String text = texts.get(Objects.requireNonNull(outputs.get(handle)));
                if (!text.equals("0")) {
                    lines.append(integral.inEquations())
                            .append("*(")
                            .append(text)
                            .append(")\n");
                }
            });
            out.append(lines).append(lines.length() == 0 ? "" : "\n");
        }
    }
}
