package io.luciola.storage;

import java.util.Properties;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.ColumnFamilyOptions;
import org.rocksdb.CompressionType;
import org.rocksdb.DBOptions;
import org.rocksdb.InfoLogLevel;
import org.rocksdb.LRUCache;
import org.rocksdb.Logger;
import org.rocksdb.Options;
import org.rocksdb.WALRecoveryMode;

/** How RocksDB is set up: small fixed memory, no waste of disk, and files that tell nothing of the machine. */
final class RocksOptions implements AutoCloseable {
    private static final long TABLE_BYTES = 16 << 20;
    private static final long CACHE_BYTES = 8 << 20;
    private static final long BLOCK_BYTES = 32 << 10;
    private static final int OPEN_FILES = 64;

    private final Logger silence;
    private final Cache cache;
    private final Options options;

    RocksOptions() {
        RocksLibrary.load();
        silence = new Silence();
        cache = new LRUCache(CACHE_BYTES, 0);
        Properties withoutSetter = new Properties();
        withoutSetter.setProperty("db_host_id", "luciola");
        withoutSetter.setProperty("write_identity_file", "false");
        try (DBOptions database = DBOptions.getDBOptionsFromProps(withoutSetter);
                ColumnFamilyOptions family = new ColumnFamilyOptions()) {
            options = new Options(database, family);
        }
        options.setLogger(silence);
        options.setCreateIfMissing(true)
                // The default stops silently at the first bad record. This one fails, unless a crash tore the last.
                .setWalRecoveryMode(WALRecoveryMode.TolerateCorruptedTailRecords)
                // Residues do not compress, and a salvage finds only records that lie in the files as they are.
                .setCompressionType(CompressionType.NO_COMPRESSION)
                .setWriteBufferSize(TABLE_BYTES)
                .setTargetFileSizeBase(TABLE_BYTES)
                .setMaxOpenFiles(OPEN_FILES)
                .setMaxFileOpeningThreads(1)
                .setAllowFAllocate(false)
                .setStatsDumpPeriodSec(0)
                .setStatsPersistPeriodSec(0)
                .setTableFormatConfig(new BlockBasedTableConfig()
                        .setBlockSize(BLOCK_BYTES)
                        .setBlockCache(cache)
                        .setCacheIndexAndFilterBlocks(true));
    }

    Options get() {
        return options;
    }

    @Override
    public void close() {
        options.close();
        cache.close();
        silence.close();
    }

    /** Without a logger, RocksDB starts a file of its own at every opening, even for reading. */
    private static final class Silence extends Logger {
        Silence() {
            super(InfoLogLevel.HEADER_LEVEL);
        }

        @Override
        protected void log(InfoLogLevel level, String message) {}
    }
}
