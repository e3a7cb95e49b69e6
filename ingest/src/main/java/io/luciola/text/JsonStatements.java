package io.luciola.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.luciola.api.InputException;
import java.io.IOException;
import java.util.Objects;

/**
 * Reads a result in JSON. Its {@code results} each have a {@code value}, and may have a {@code name} before that. A
 * value is an expression in a string, a list of values, or a map from integrals to their coefficients.
 */
final class JsonStatements {
    private final String file;
    private final JsonParser json;
    private final Scope scope;
    private final int maxDegree;
    private final Outline outline;

    private JsonStatements(String file, JsonParser json, Scope scope, int maxDegree) {
        this.file = file;
        this.json = json;
        this.scope = scope;
        this.maxDegree = maxDegree;
        this.outline = new Outline(scope);
    }

    static StatementList read(Source source, Scope scope, int maxDegree) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .build();
        try (JsonParser json = factory.createParser(source.rest())) {
            return new JsonStatements(source.name(), json, scope, maxDegree).document();
        } catch (JsonProcessingException malformed) {
            JsonLocation place = Objects.requireNonNullElse(malformed.getLocation(), JsonLocation.NA);
            throw source.error(
                    Math.max(1, place.getLineNr()),
                    Math.max(1, place.getColumnNr()),
                    "this is not JSON: " + malformed.getOriginalMessage());
        } catch (IOException failure) {
            throw source.error(TextFiles.describe(failure));
        }
    }

    private StatementList document() throws IOException {
        json.nextToken();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            boolean results = json.currentName().equals("results");
            JsonToken start = json.nextToken();
            if (results && start == JsonToken.START_ARRAY) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    statement();
                }
            } else {
                json.skipChildren();
            }
        }
        if (json.nextToken() != null) {
            throw error("expected the end of the input");
        }
        return outline.finish(Dialect.JSON);
    }

    private void statement() throws IOException {
        boolean isObject = json.currentToken() == JsonToken.START_OBJECT;
        String field = isObject ? json.nextFieldName() : null;
        String name = null;
        if ("name".equals(field) && json.nextToken() == JsonToken.VALUE_STRING) {
            Lexer lexer = lexer(json.getText());
            Token token = lexer.next();
            if (token.kind() != Token.Kind.NAME || lexer.peek().kind() != Token.Kind.END) {
                throw error("expected a name such as f or m[1,2]");
            }
            name = token.text();
            field = json.nextFieldName();
        }
        if ("tag".equals(field) && json.nextToken() == JsonToken.VALUE_STRING) { // as "luciola export" writes
            field = json.nextFieldName();
        }
        if (!"value".equals(field)) {
            throw error("expected {\"value\": ...} or {\"name\": \"...\", \"value\": ...}");
        }
        outline.begin(name);
        json.nextToken();
        value();
        if (json.nextToken() != JsonToken.END_OBJECT) {
            throw error("expected '}' after the value");
        }
    }

    private void value() throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            outline.openList(this::error);
            while (json.nextToken() != JsonToken.END_ARRAY) {
                value();
            }
            outline.closeList();
            return;
        }
        Lexer lexer = lexer("");
        Arithmetic arithmetic = new Arithmetic(lexer, scope.builder(), maxDegree);
        Value sum = json.currentToken() == JsonToken.START_OBJECT ? arithmetic.number("0") : expression();
        for (boolean isMap = json.currentToken() == JsonToken.START_OBJECT;
                isMap && json.nextToken() == JsonToken.FIELD_NAME; ) {
            Value integral = expression();
            json.nextToken();
            sum = arithmetic.add(sum, arithmetic.multiply(integral, expression(), lexer.peek()), lexer.peek());
        }
        Value whole = sum;
        outline.add(subject -> whole);
    }

    private Value expression() throws IOException {
        if (json.currentToken().isStructStart()) {
            throw error("expected an expression in a string");
        }
        return new ExpressionParser(lexer(json.getText()), scope, maxDegree).parseAll("the expression");
    }

    private Lexer lexer(String text) {
        JsonLocation place = json.currentTokenLocation();
        return Lexer.within(file, text, place.getLineNr(), place.getColumnNr() + 1);
    }

    private InputException error(String cause) {
        JsonLocation place = json.currentTokenLocation();
        return new InputException(file + ":" + place.getLineNr() + ":" + place.getColumnNr() + ": " + cause);
    }
}
