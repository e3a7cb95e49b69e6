package io.luciola.kafka;

/** Takes records away without blocking. It may lose, delay, repeat, reorder or damage them. */
interface Transport {
    void send(Topic topic, byte[] record);
}
