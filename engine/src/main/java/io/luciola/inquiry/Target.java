package io.luciola.inquiry;

import io.luciola.poly.Factor;
import java.util.List;

/** What an algorithm interpolates: an output of the black box, divided by the factors that it is known to have. */
public record Target(int output, List<Factor> known) {
    /** Returns an output as it is. */
    public static Target of(int output) {
        return new Target(output, List.of());
    }

    /** Asks for samples on one line, and says that the samples after them will probably be wanted too. */
    public Inquiry<Samples> askAndExpectMore(Lines line, int count) {
        return new Question(new int[] {output}, known, line, new int[] {count}, true);
    }

    /** Likewise for many outputs as they are. */
    public static Inquiry<Samples> askAll(int[] outputs, Lines line, int count) {
        return new Question(outputs, List.of(), line, new int[] {count}, true);
    }

    /** Asks for {@code counts[i]} samples on line i. Where the black box has a pole, another parameter stands in. */
    public Inquiry<Samples> ask(Lines lines, int... counts) {
        Question question = new Question(new int[] {output}, known, lines, counts, false);
        return question.size() == 0 ? Inquiry.of(new Samples(question, new long[0])) : question;
    }
}
