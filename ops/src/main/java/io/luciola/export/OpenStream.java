package io.luciola.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** A pipe, a device or an inherited descriptor: something that can only be written in place. */
final class OpenStream extends Destination {
    private final OutputStream stream;
    private final boolean owned;

    OpenStream(String name, OutputStream stream, boolean owned) {
        super(name);
        this.stream = stream;
        this.owned = owned;
    }

    static void pour(Content content, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        content.writeTo(out);
        out.flush();
    }

    @Override
    public boolean replaces(Path path) {
        return false;
    }

    @Override
    void deliver(Content content) throws IOException {
        pour(content, stream);
    }

    @Override
    void release() throws IOException {
        if (owned) {
            stream.close();
        }
    }
}
