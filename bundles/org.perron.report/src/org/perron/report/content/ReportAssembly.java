package org.perron.report.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.perron.report.summary.MatrixPart;
import org.perron.report.summary.Summary;
import org.perron.study.Medium;
import org.perron.study.Setting;
import org.perron.study.Settings;
import org.perron.study.engine.ModelStudy;
import org.perron.study.engine.RegisteredAnalysis;
import org.perron.validation.Finding;

/** Puts a report together. The summary, assumptions and methods are written last, from what the other sections contribute. */
public final class ReportAssembly {
    /** More would not fit the pages of a brief report. */
    private static final int MAX_BRIEF_FINDINGS = 6;

    private final ModelStudy study;
    private final Function<String, Settings> settings;
    private final AnalysisListener listener;
    private final List<Block.Conclusions> conclusions = new ArrayList<>();
    private final List<Block.Method> methods = new ArrayList<>();
    private final List<Block.Assumption> assumptions = new ArrayList<>();

    /** @param settings those for each section, by its key */
    public ReportAssembly(ModelStudy study, Function<String, Settings> settings, AnalysisListener listener) {
        this.study = study;
        this.settings = settings;
        this.listener = listener;
    }

    /** With contents, if there are enough sections. */
    public ReportContent full(List<ReportSection> sections) {
        Map<ReportSection, List<Block>> bodies = new LinkedHashMap<>();
        for (ReportSection section : sections) {
            listener.section(section.title(), (double) bodies.size() / (sections.size() + 1));
            List<Block> blocks = new ArrayList<>(section.own().apply(study));
            blocks.addAll(analysed(section, section.analyses(), Medium.REPORT));
            bodies.put(section, blocks);
        }
        listener.section("Laying out the pages", (double) sections.size() / (sections.size() + 1));
        bodies.replaceAll((section, body) -> switch (section.key()) {
            case "summary" -> concluded(body);
            case "assumptions" -> Assumptions.full(study, assumptions);
            case "methods" -> Methods.of(methods);
            default -> body;
        });
        return ReportContent.of(
                study,
                true,
                sections.stream().map(section -> new ReportContent.Section(section.title(), bodies.get(section))));
    }

    /** The conclusions, the assumptions, the model, and the main results. */
    public ReportContent brief() {
        List<ReportContent.Section> sections = new ArrayList<>();
        List<Block> model = new ArrayList<>(Illustrations.briefLifeCycle(study));
        if (Tables.fitsAsMatrix(study) && study.matrixAnalysis().optional().isPresent()) {
            model.add(Tables.matrix(study, MatrixPart.PROJECTION));
        }
        sections.add(new ReportContent.Section("Life cycle", model));
        sections.add(new ReportContent.Section("Findings", briefFindings()));
        Summary.of(study).optional().ifPresent(summary -> {
            sections.add(new ReportContent.Section("Growth and structure", Sections.keyResults(summary)));
            sections.add(new ReportContent.Section("Elasticity", Illustrations.briefElasticity(summary)));
        });
        List<ReportSection> all = ReportSection.all();
        for (ReportSection section : all) {
            listener.section(section.title(), (double) all.indexOf(section) / all.size());
            List<RegisteredAnalysis> brief = section.analyses().stream()
                    .filter(analysis -> analysis.declaration().isSet("brief"))
                    .toList();
            sections.add(new ReportContent.Section(section.title(), analysed(section, brief, Medium.BRIEF)));
        }
        sections.add(0, new ReportContent.Section("Assumptions", Assumptions.brief(study, assumptions)));
        sections.add(0, new ReportContent.Section("Summary", concluded(Sections.summary(study))));
        String checksum = study.origin().checksum();
        String sources =
                "The methods follow Caswell (2001), Matrix Population Models. The full report describes and cites each method, and has further results."
                        + (checksum.isEmpty() ? "" : " The SHA-256 checksum of the model is " + checksum + ".");
        sections.add(new ReportContent.Section("Methods", List.of(new Block.Paragraph(sources))));
        return ReportContent.of(study, false, sections.stream());
    }

    private List<Block> briefFindings() {
        List<Finding> findings = study.findings();
        if (findings.size() <= MAX_BRIEF_FINDINGS) {
            return findings.isEmpty() ? List.of() : List.of(new Block.Findings(study.validation()));
        }
        return List.of(
                new Block.Findings(study.validation().only(findings.subList(0, MAX_BRIEF_FINDINGS))),
                new Block.Paragraph("The full report lists all " + findings.size() + " findings."));
    }

    /** Takes the conclusions, assumptions and methods out, and returns the rest. */
    private List<Block> analysed(ReportSection section, List<RegisteredAnalysis> analyses, Medium medium) {
        List<Block> rest = new ArrayList<>();
        Settings given = settings.apply(section.key());
        List<RegisteredAnalysis> informative = analyses.stream()
                .filter(analysis -> isInformative(analysis, given))
                .toList();
        for (Block block : AnalysisBlocks.of(informative, study, given, medium, listener)) {
            if (block instanceof Block.Method method) {
                methods.add(method);
            } else if (block instanceof Block.Assumption assumption) {
                addAssumption(assumption, section);
            } else if (block instanceof Block.Conclusions conclusion) {
                conclusions.add(conclusion);
            } else {
                rest.add(block);
            }
        }
        return rest;
    }

    /** An analysis of structure says nothing about a model with a single rate, unless the user has given it a setting. */
    private boolean isInformative(RegisteredAnalysis analysis, Settings given) {
        if (!study.hasSingleRate() || !analysis.declaration().isSet("needsStructure")) {
            return true;
        }
        Set<String> keys = new HashSet<>();
        given.entries().forEach(entry -> keys.add(entry.getKey()));
        return analysis.settings().stream().map(Setting::key).anyMatch(keys::contains);
    }

    /** Where two sections assume different things about one item, the later row names its section. */
    private void addAssumption(Block.Assumption assumption, ReportSection section) {
        boolean differs = assumptions.stream()
                .anyMatch(earlier -> earlier.label().equals(assumption.label()) && !earlier.equals(assumption));
        String label = assumption.label() + (differs ? " (" + section.title() + ")" : "");
        assumptions.add(new Block.Assumption(label, assumption.text()));
    }

    /** The summary starts with the headline of λ and ends with the notes. A risk that can lead goes before it. */
    private List<Block> concluded(List<Block> summary) {
        // A risk or an interval would read as a result for the population.
        if (Summary.of(study).optional().filter(known -> !known.hasGrowthRate()).isPresent()) {
            return summary;
        }
        List<Block> blocks = new ArrayList<>(summary);
        Set<String> warned = new HashSet<>();
        List<Block> lead = new ArrayList<>();
        List<Block> rest = new ArrayList<>();
        conclusions.sort(Comparator.comparing(
                        (Block.Conclusions found) -> found.headline().isEmpty())
                .thenComparing(found -> !found.aboutRisk()));
        for (Block.Conclusions found : conclusions) {
            boolean leads = lead.isEmpty() && found.headline().isPresent();
            List<Block> target = leads || found.aboutRisk() && !lead.isEmpty() ? lead : rest;
            List<String> sentences = found.sentences();
            // A headline says what the first sentence does.
            target.add(
                    leads || sentences.isEmpty()
                            ? found.headline().orElseThrow()
                            : new Block.Conclusion(sentences.get(0)));
            found.warnings().stream()
                    .filter(warned::add)
                    .map(Block.Warning::new)
                    .forEach(target::add);
            sentences.stream().skip(1).map(Block.Conclusion::new).forEach(target::add);
        }
        blocks.addAll(summary.size() - study.notesAfterWarnings().size(), rest);
        if (!lead.isEmpty() && blocks.get(0) instanceof Block.Headline lambda) {
            blocks.set(0, new Block.Paragraph(lambda.figure() + ". " + lambda.words() + "."));
        }
        blocks.addAll(0, lead);
        return blocks;
    }
}
