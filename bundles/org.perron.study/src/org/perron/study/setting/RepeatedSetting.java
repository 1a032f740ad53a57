package org.perron.study.setting;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.perron.model.input.InputValues;
import org.perron.study.Setting;

/** A flag that may be given several times. Its values add up to one list. */
public class RepeatedSetting<E> extends Setting<List<E>> {
    /** @param reader of one text, which may hold several values */
    public RepeatedSetting(String key, String label, String help, Function<String, List<E>> reader) {
        super(key, label, help, "", List.of(), reader);
    }

    /** Values with commas between. */
    public static <E> Function<String, List<E>> commas(Function<String, E> reader) {
        return text -> text.isEmpty()
                ? List.of()
                : Stream.of(text.split(",")).map(String::strip).map(reader).toList();
    }

    @Override
    public final boolean isRepeated() {
        return true;
    }

    @Override
    public final List<E> in(InputValues settings) {
        return settings.entries().stream()
                .filter(entry -> entry.getKey().equals(key()))
                .flatMap(entry -> read(entry.getValue()).stream())
                .toList();
    }
}
