<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.perron.model.edit.recipes">
    <recipe id="estimate" title="From Census Records" kind="builder" order="100" ownCommand="true"
        preview="org.perron.estimation.census.CensusPreview"
        class="org.perron.estimation.census.CensusRecipe">
      Estimates a model, with intervals, from records of marked individuals.
    </recipe>
    <recipe id="recapture" title="From Capture Histories" kind="builder" order="120" ownCommand="true"
        preview="org.perron.estimation.recapture.RecapturePreview"
        class="org.perron.estimation.recapture.RecaptureRecipe">
      Estimates survival and moves from animals that were marked, and were not always seen again.
    </recipe>
    <recipe id="fit-captures" title="Fit to Capture Histories" kind="reshape" order="4000" ownCommand="true"
        keepsLayout="true" fillsRates="true"
        preview="org.perron.estimation.recapture.RecapturePreview"
        class="org.perron.estimation.recapture.RecaptureRecipe">
      Estimates the transitions that are drawn from capture histories, and keeps the fertilities.
    </recipe>
    <recipe id="counts" title="From a Series of Counts" kind="builder" order="150"
        preview="org.perron.estimation.counts.CountsPreview"
        class="org.perron.estimation.counts.CountsRecipe">
      Estimates growth, its yearly variation and their uncertainty from total counts.
    </recipe>
    <recipe id="lifetable" title="From a Life Table" kind="builder" order="200" ownCommand="true"
        preview="org.perron.estimation.life.LifeTablePreview"
        class="org.perron.estimation.life.LifeTableRecipe">
      A Leslie model whose parameters are the table’s own survival and maternity.
    </recipe>
  </extension>

  <extension point="org.perron.io.importers">
    <importer id="capture-histories" title="Capture histories" extensions="inp" anyName="true" order="7450"
        class="org.perron.estimation.recapture.data.HistoryImporter"/>
    <importer id="census" title="Census records" extensions="csv,tsv,txt" anyName="true" order="7550"
        class="org.perron.estimation.census.CensusImporter"/>
    <importer id="stage-rates" title="Vital rates by stage" extensions="csv,tsv,txt" anyName="true" order="7600"
        class="org.perron.estimation.life.StageRatesImporter"/>
    <importer id="counts" title="Series of counts" extensions="csv,tsv,txt" anyName="true" order="7800"
        class="org.perron.estimation.counts.CountsImporter"/>
    <importer id="life-table" title="Life table" extensions="csv,tsv,txt" anyName="true" order="8000"
        class="org.perron.estimation.life.LifeTableImporter"/>
  </extension>

  <extension point="org.perron.study.analyses">
    <analysis id="captures" title="Capture–recapture fit" order="1560"
        group="data"
        question="What do the capture histories say?"
        needs="Needs capture histories"
        hint="This page is for a model whose survival was fitted to capture histories."
        button="Fit to Capture Histories…" command="org.perron.wizards.reshape(value=fit-captures)"
        manual="tutorials/capture-recapture.md"
        class="org.perron.estimation.recapture.CapturesAnalysis">
      The estimates, models, tests and m-array of the fit that a model came from.
    </analysis>
  </extension>

  <extension point="org.perron.validation.rules">
    <rule id="fertility-needed" severity="error" title="The fertilities are still needed"
        class="org.perron.estimation.recapture.FertilityNeededRule">
      Recaptures show what becomes of marked animals, and not how many offspring they have. Without fertilities, λ would
      only repeat survival.
    </rule>
    <rule id="undrawn-move" severity="warning" title="An observed move is not drawn"
        class="org.perron.estimation.recapture.UndrawnMoveRule">
      The fit must allow every move that an animal made. Either the life cycle lacks a transition, or a stage was
      recorded wrongly.
    </rule>
  </extension>
</plugin>
