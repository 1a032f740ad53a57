package org.perron.estimation.recapture.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perron.estimation.table.ColumnMapping;
import org.perron.estimation.table.RecordTable;
import org.perron.estimation.table.TableInputs;
import org.perron.model.FileProblem;
import org.perron.model.input.InputValues;
import org.perron.model.text.Words;

/** A MARK {@code .inp} file. Each record is a history, a count for each group, perhaps covariates, and a semicolon. */
final class MarkFile {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
    private static final Pattern RECORD = Pattern.compile("(?m)^\\h*[\\w.]{2,}(?:\\h++-?[0-9.]++)++\\h*;\\h*$");
    /** The statements of RELEASE, an earlier program, which MARK skips. */
    private static final Pattern STATEMENT = Pattern.compile("(?is)(proc\\s|glabel).*");

    private static final Pattern GROUP_COUNT = Pattern.compile(
            "(?i)groups\\h*=\\h*([1-9][0-9]?)\\b|(?<![=\\w]|=\\h)([1-9][0-9]?)\\h+groups?\\b(?!\\h*[0-9]*\\h*=)");
    private static final Pattern GROUP_LABEL =
            Pattern.compile("(?i)(?:group\\h*|glabel\\()([1-9])\\)?\\h*=\\h*(\\p{L}+)");
    private static final Pattern GROUP_LIST = Pattern.compile("(?i)groups\\h*:\\h*(\\p{L}+(?:\\h*,\\h*\\p{L}+)+)");

    private final InputValues values;
    private final String file;
    private final List<Row> rows = new ArrayList<>();
    private final StringBuilder comments = new StringBuilder();

    /** @param words the history, and then its numbers as they are written */
    private record Row(int line, List<String> words, double[] numbers) {}

    /** @param text with a line feed at the end of each line */
    MarkFile(String text, InputValues values) throws FileProblem {
        this.values = values;
        file = TableInputs.FILE_NAME.in(values);
        comments.append(comments(text));
        int line = 1;
        for (String statement : withoutComments(text).split(";")) {
            String record = statement.stripLeading();
            line += lineBreaks(statement) - lineBreaks(record);
            if (STATEMENT.matcher(record).matches()) {
                comments.append('\n').append(record);
            } else if (!record.isEmpty()) {
                rows.add(row(line, record.strip()));
            }
            line += lineBreaks(record);
        }
    }

    static boolean hasRecords(String text) {
        return RECORD.matcher(withoutComments(text).replace(";", ";\n")).find();
    }

    /** Keeps the line breaks, so that lines keep their numbers. */
    static String withoutComments(String text) {
        return COMMENT.matcher(text).replaceAll(comment -> comment.group().replaceAll("[^\\n]+", " "));
    }

    static String comments(String text) {
        return COMMENT.matcher(text).results().map(comment -> comment.group()).collect(Collectors.joining("\n"));
    }

    /** As a table, whose columns of counts are headed by the groups that the comments name. */
    ColumnMapping map() {
        int columns = rows.get(0).numbers().length;
        int named = HistoryInputs.GROUPS.in(values).size();
        int groups = named > 0 ? Math.min(named, columns) : groupCount(columns);
        List<String> headings = new ArrayList<>(List.of("history"));
        headings.addAll(namesInComments(groups));
        headings.addAll(Collections.nCopies(columns - groups, ""));
        RecordTable table = RecordTable.of(
                file,
                headings,
                rows.stream().map(Row::words).toList(),
                rows.stream().mapToInt(Row::line).toArray());
        ColumnMapping mapping = new ColumnMapping(table.chosenBy(values), HistoryRoles.ALL, values);
        mapping.propose(HistoryRoles.HISTORY, mapping.table().columns().subList(0, 1));
        mapping.propose(
                HistoryRoles.COUNT,
                mapping.free().stream()
                        .filter(column -> column.index() <= groups)
                        .toList());
        if (!mapping.has(HistoryRoles.COUNT)) {
            mapping.free().forEach(mapping::requireDecision);
        }
        return mapping;
    }

    private FileProblem problem(int line, String cause) {
        return new FileProblem(file + ", line " + line + ": " + cause + ".");
    }

    private static int lineBreaks(String text) {
        return (int) text.chars().filter(character -> character == '\n').count();
    }

    private Row row(int line, String record) throws FileProblem {
        String[] words = record.split("[\\s\\h]+");
        double[] numbers = new double[words.length - 1];
        for (int i = 1; i < words.length; i++) {
            if (!words[i].matches("[-+]?([0-9]{1,15}(\\.[0-9]*)?|\\.[0-9]+)([eE][-+]?[0-9]{1,2})?")) {
                throw problem(
                        line,
                        Words.quoted(words[i])
                                + " is not a count. A record consists of a history, its counts and a semicolon");
            }
            numbers[i - 1] = Double.parseDouble(words[i]);
        }
        if (numbers.length == 0) {
            throw problem(line, Words.quoted(record) + " has no count after it");
        }
        if (!rows.isEmpty() && numbers.length != rows.get(0).numbers().length) {
            throw problem(
                    line,
                    "the record has " + Words.count(numbers.length, "number")
                            + " after its history, but earlier records have "
                            + rows.get(0).numbers().length + ". A semicolon may be missing");
        }
        return new Row(line, List.of(words), numbers);
    }

    /** Nothing in a record says where its counts end and its covariates start. This is 0 if the file leaves it open. */
    private int groupCount(int columns) {
        Matcher stated = GROUP_COUNT.matcher(comments);
        if (stated.find()) {
            int count = Integer.parseInt(Objects.requireNonNullElse(stated.group(1), stated.group(2)));
            if (count <= columns) {
                return count;
            }
        }
        boolean fractions = rows.stream()
                .flatMapToDouble(row -> Arrays.stream(row.numbers()))
                .anyMatch(number -> number != Math.rint(number));
        boolean mayHaveCovariates = fractions
                || IntStream.range(1, columns).anyMatch(this::isOneAnimalInEachRow)
                || comments.toString().toLowerCase(Locale.ROOT).contains("covariate");
        return columns > 1 && mayHaveCovariates ? 0 : columns;
    }

    /** Files with covariates have a record for each animal. */
    private boolean isOneAnimalInEachRow(int columns) {
        long single = rows.stream()
                .filter(row ->
                        Arrays.stream(row.numbers(), 0, columns).map(Math::abs).sum() == 1)
                .count();
        return single >= 0.9 * rows.size();
    }

    private List<String> namesInComments(int count) {
        if (count == 1) {
            return List.of("count");
        }
        Map<String, String> labels = new TreeMap<>();
        GROUP_LABEL.matcher(comments).results().forEach(label -> labels.put(label.group(1), label.group(2)));
        Matcher list = GROUP_LIST.matcher(comments);
        List<String> names = list.find() ? List.of(list.group(1).split("\\h*,\\h*")) : List.copyOf(labels.values());
        return names.size() == count && Set.copyOf(names).size() == count
                ? names
                : IntStream.rangeClosed(1, count)
                        .mapToObj(number -> "group " + number)
                        .toList();
    }
}
