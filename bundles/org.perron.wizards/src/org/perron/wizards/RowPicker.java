package org.perron.wizards;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.perron.io.flat.FlatRecord;
import org.perron.io.flat.FlatRow;
import org.perron.model.text.Numbers;
import org.perron.views.Columns;

/** The rows of a COMPADRE or COMADRE file, narrowed by a search. */
final class RowPicker extends Composite {
    private final Text search;
    private final TableViewer table;
    private final Label count;
    private List<FlatRecord> all = List.of();

    RowPicker(Composite parent, Runnable changed) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(this);
        search = new Text(this, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Species, author, population or ID");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        count = new Label(this, SWT.NONE);
        table = Columns.table(this);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(2, 1)
                .hint(100, 100)
                .applyTo(table.getTable().getParent());
        Columns.add(table, "ID", 2, FlatRecord.class, record -> record.row().id());
        Columns.add(table, "Species", 4, FlatRecord.class, record -> record.field("SpeciesAccepted"));
        Columns.add(table, "Population", 4, FlatRecord.class, record -> record.field("MatrixPopulation"));
        Columns.add(table, "Study", 4, FlatRecord.class, FlatRecord::study);
        Columns.add(
                table,
                "Stages",
                1,
                FlatRecord.class,
                record -> record.row() instanceof FlatRow.Usable usable
                        ? Integer.toString(usable.rates().projection().size())
                        : "unusable");
        search.addListener(SWT.Modify, event -> {
            filter();
            changed.run();
        });
        table.getTable().addListener(SWT.Selection, event -> changed.run());
    }

    void show(List<FlatRecord> records) {
        all = records;
        filter();
    }

    Optional<FlatRecord> chosen() {
        return Optional.ofNullable((FlatRecord) table.getStructuredSelection().getFirstElement());
    }

    /** Each word must occur somewhere in the row. */
    private void filter() {
        List<String> words = List.of(plain(search.getText()).split("\\s+"));
        List<FlatRecord> found = all.stream()
                .filter(record -> words.stream()
                        .allMatch(plain(String.join(
                                " ",
                                record.row().id(),
                                record.field("SpeciesAccepted"),
                                record.field("CommonName"),
                                record.field("MatrixPopulation"),
                                record.study()))::contains))
                .toList();
        Columns.setRows(table, found);
        if (chosen().isEmpty() && !found.isEmpty()) {
            table.setSelection(new StructuredSelection(found.get(0)), true);
        }
        count.setText(Numbers.whole(found.size()) + " of " + Numbers.whole(all.size()));
        layout();
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replace('_', ' ')
                .toLowerCase(Locale.ROOT);
    }
}
