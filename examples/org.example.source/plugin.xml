<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.perron.validation.rules">
    <rule id="no-source" severity="advice" title="No source" class="org.example.source.SourceRule">
      Readers will want to know where the rates come from.
    </rule>
  </extension>
  <extension point="org.perron.study.analyses">
    <analysis id="harvest" title="Sustainable harvest" question="How much can be taken without a decline?" csv="true" plot="true"
        class="org.example.source.HarvestAnalysis">
      The share of a growing population that can be taken at each step.
    </analysis>
  </extension>
  <extension point="org.perron.io.importers">
    <importer id="leslie" title="Leslie rates" extensions="leslie" class="org.example.source.LeslieImporter"/>
  </extension>
  <extension point="org.perron.io.exporters">
    <exporter id="matrix-market" title="Matrix Market" extensions="mtx" class="org.example.source.MatrixMarketExporter"/>
  </extension>
  <extension point="org.perron.report.formats">
    <format id="text" title="Plain text" extensions="txt" class="org.example.source.TextFormat"/>
  </extension>
  <extension point="org.perron.model.edit.recipes">
    <recipe id="seed-bank" title="Annual with a Seed Bank" kind="builder" class="org.example.source.SeedBankRecipe">
      An annual plant whose seeds can wait in the soil.
    </recipe>
  </extension>
</plugin>
