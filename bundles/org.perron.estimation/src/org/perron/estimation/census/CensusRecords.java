package org.perron.estimation.census;

import java.util.List;

/** Every record of a live individual, with its fate if that is known. */
record CensusRecords(List<Observation> observations, CensusYears years) {}
