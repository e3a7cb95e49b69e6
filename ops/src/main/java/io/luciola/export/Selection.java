package io.luciola.export;

import io.luciola.api.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the outputs that a user names. */
public final class Selection {
    public static final int NAMED_IN_A_MESSAGE = 20;

    private Selection() {}

    /** Returns outputs by tag, by their list or target, or by position from 1; and all if none is asked for. */
    public static List<Integer> of(List<String> tags, List<String> wanted) {
        if (wanted.isEmpty()) {
            return IntStream.range(0, tags.size()).boxed().toList();
        }
        Map<String, List<Integer>> outputs = new HashMap<>();
        for (int output = 0; output < tags.size(); output++) {
            outputs.put(Integer.toString(output + 1), List.of(output));
        }
        Map<String, List<Integer>> lists = new HashMap<>();
        for (int output = 0; output < tags.size(); output++) {
            String tag = tags.get(output);
            outputs.put(tag, List.of(output));
            int end = tag.indexOf(':') > 0 ? tag.indexOf(':') : tag.lastIndexOf('[');
            if (end > 0) {
                lists.computeIfAbsent(tag.substring(0, end), name -> new ArrayList<>())
                        .add(output);
            }
        }

        Set<Integer> selected = new LinkedHashSet<>();
        for (String name : wanted) {
            List<Integer> found = outputs.getOrDefault(name, lists.get(name));
            if (found == null) {
                throw new InputException("no function has the tag '" + name + "'; the job has " + brief(tags));
            }
            selected.addAll(found);
        }
        return List.copyOf(selected);
    }

    /** Lists tags for a message. */
    public static String brief(List<String> tags) {
        return brief(tags, "'luciola status --all'");
    }

    static String brief(List<String> tags, String fullList) {
        int shown = Math.min(tags.size(), NAMED_IN_A_MESSAGE);
        String rest = " and " + (tags.size() - shown) + " more, which " + fullList + " lists";
        return String.join(", ", tags.subList(0, shown)) + (shown < tags.size() ? rest : "");
    }
}
