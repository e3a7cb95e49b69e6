package io.luciola.cli;

import io.luciola.api.InputException;
import java.util.ArrayList;
import java.util.List;

/** Reads the value of {@code --vars}, in which a name such as {@code s[1,2]} has commas of its own. */
final class VariableList {
    /** Outside square brackets, any of these would change the meaning of a result that holds the name. */
    private static final String SYNTAX = "+-*/^(){};:=. \t\r\n";

    private VariableList() {}

    static List<String> parse(String text) {
        List<String> names = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (depth == 0 && text.charAt(i) == ',')) {
                String name = text.substring(start, i).strip();
                if (!isName(name)) {
                    throw new InputException(
                            "--vars: '" + name + "' is not a variable; write names such as x,y,s[1,2]");
                }
                if (names.contains(name)) {
                    throw new InputException("--vars: " + name + " is named twice");
                }
                names.add(name);
                start = i + 1;
            } else {
                depth += nesting(text.charAt(i));
            }
        }
        return List.copyOf(names);
    }

    private static boolean isName(String name) {
        if (name.isEmpty() || Character.isDigit(name.charAt(0)) || name.charAt(0) == '[') {
            return false;
        }
        int depth = 0;
        for (int i = 0; i < name.length(); i++) {
            depth += nesting(name.charAt(i));
            if (depth < 0 || (depth == 0 && SYNTAX.indexOf(name.charAt(i)) >= 0)) {
                return false;
            }
        }
        return depth == 0;
    }

    private static int nesting(char c) {
        return c == '[' ? 1 : c == ']' ? -1 : 0;
    }
}
