package org.perron.estimation.table;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.perron.io.source.Source;
import org.perron.model.build.BuilderDraft;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;

/** Writes the values of a recipe for a table as a command that can be pasted into a shell. */
public final class EquivalentCommand {
    private EquivalentCommand() {}

    /** It names the file without its folder, since a saved model may go to others. */
    public static String of(String command, List<Input<?>> inputs, InputValues values) {
        String file = Source.withoutFolder(TableInputs.FILE_NAME.in(values));
        boolean hasFile = !TableInputs.FILE_NAME.isDefaultIn(values) && file.contains(".");
        StringJoiner line = new StringJoiner(" ").add("perron").add(command).add(hasFile ? quoted(file) : "FILE");
        List<Input<?>> flags = new ArrayList<>(List.of(TableInputs.SHEET));
        flags.addAll(inputs);
        for (Input<?> input : flags) {
            String text = input.textIn(values);
            boolean isFileStem = input == BuilderDraft.NAME && file.startsWith(text + ".");
            if (input.isDefaultIn(values) || input.style() == Input.Style.TABLE || isFileStem) {
                continue;
            }
            if (input.style() == Input.Style.ON_OFF) {
                line.add("--" + input.key());
            } else {
                // A value such as -999 would be taken for a flag.
                line.add("--" + input.key() + (text.startsWith("-") ? "=" : " ") + quoted(text));
            }
        }
        return line.toString();
    }

    /** Double quotes serve Windows too, but a POSIX shell expands some characters inside them. */
    private static String quoted(String text) {
        if (text.matches("[\\p{L}\\p{N}_.,=:+%/-]+")) {
            return text;
        }
        return text.matches("[^\"$`\\\\!]*") ? '"' + text + '"' : "'" + text.replace("'", "'\\''") + "'";
    }
}
