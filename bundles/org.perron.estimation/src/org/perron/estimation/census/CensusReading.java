package org.perron.estimation.census;

import org.perron.estimation.table.ColumnMapping;
import org.perron.model.FileProblem;

/** Census records with their stages, parentage and counts: all that is known before a model is written. */
record CensusReading(CensusRecords records, StageClasses classes, Parentage parentage, CensusEstimate estimate) {
    static CensusReading of(ColumnMapping mapping, Remarks remarks) throws FileProblem {
        CensusRecords records = RecordReader.read(mapping, remarks);
        StageClasses classes = StageClasses.of(records, mapping.values(), remarks, mapping.table());
        if (classes.names().isEmpty()) {
            throw mapping.table().problem("has no individual with a stage or size");
        }
        Parentage parentage = new Parentage(records, classes, mapping, remarks);
        CensusEstimate estimate = new CensusEstimate(records, classes, parentage, mapping, remarks);
        return new CensusReading(records, classes, parentage, estimate);
    }
}
