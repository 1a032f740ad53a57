package org.perron.estimation.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;
import org.perron.model.FileProblem;
import org.perron.model.input.Input;
import org.perron.model.input.InputValues;

class RecordTableTest {
    private static final Input<String> TABLE =
            Input.text("table", "Table", "", "").as(Input.Style.TABLE);
    private static final InputValues RECORDS = InputValues.EMPTY_FORM.with("table", "id,sex\n1,F\n2,M\n3,F");

    @Test
    void aChangeOfAnotherFieldDoesNotParseTheTableAgain() throws FileProblem {
        assertSame(RecordTable.of(TABLE, RECORDS), RecordTable.of(TABLE, RECORDS.with("dead", "X")));
    }

    @Test
    void theKeptTableDoesNotHideAChangeOfRowsTextOrName() throws FileProblem {
        assertEquals(2, RecordTable.of(TABLE, RECORDS.with("only", "sex=F")).rowCount());
        assertEquals(3, RecordTable.of(TABLE, RECORDS).rowCount());
        RecordTable renamed = RecordTable.of(TABLE, RECORDS.with(TableInputs.FILE_NAME.key(), "b.csv"));
        assertEquals("b.csv is odd.", renamed.problem("is odd").getMessage());
        assertEquals(
                1, RecordTable.of(TABLE, RECORDS.with("table", "id,sex\n1,F")).rowCount());
    }
}
