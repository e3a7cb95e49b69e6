package io.luciola;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.luciola.api.LuciolaException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreWithoutStorageTest {
    @Test
    void theMissingModuleIsNamed(@TempDir Path directory) {
        Reconstruction job =
                Reconstruction.of((field, point) -> point).variables("x").store(directory);
        assertThatThrownBy(job::run).isInstanceOf(LuciolaException.class).hasMessageContaining("luciola-storage");
    }
}
