<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.perron.model.edit.recipes">
    <recipe id="estimate" title="From Census Records" kind="builder" order="100" ownCommand="true"
        preview="org.perron.estimation.census.CensusPreview"
        class="org.perron.estimation.census.CensusRecipe">
      Estimates a model, with confidence intervals, from records of marked individuals.
    </recipe>
    <recipe id="recapture" title="From Capture Histories" kind="builder" order="120" ownCommand="true"
        preview="org.perron.estimation.recapture.RecapturePreview"
        class="org.perron.estimation.recapture.RecaptureRecipe">
      Estimates survival and transitions from marked animals, allowing for imperfect detection.
    </recipe>
    <recipe id="fit-captures" title="Fit to Capture Histories" kind="reshape" order="4000" ownCommand="true"
        keepsLayout="true" fillsRates="true"
        preview="org.perron.estimation.recapture.RecapturePreview"
        class="org.perron.estimation.recapture.RecaptureRecipe">
      Estimates the model’s transitions from capture histories, and keeps its fertilities.
    </recipe>
    <recipe id="counts" title="From a Series of Counts" kind="builder" order="150"
        preview="org.perron.estimation.counts.CountsPreview"
        class="org.perron.estimation.counts.CountsRecipe">
      Estimates the growth rate and its yearly variation, with their uncertainty, from total counts.
    </recipe>
    <recipe id="lifetable" title="From a Life Table" kind="builder" order="200" ownCommand="true"
        preview="org.perron.estimation.life.LifeTablePreview"
        class="org.perron.estimation.life.LifeTableRecipe">
      Builds a Leslie model from the survival and maternity in a life table.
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
        question="How well does the model fit the capture histories?"
        needs="Needs capture histories"
        hint="This page is for a model whose survival was fitted to capture histories."
        button="Fit to Capture Histories…" command="org.perron.wizards.reshape(value=fit-captures)"
        manual="tutorials/capture-recapture.md"
        class="org.perron.estimation.recapture.CapturesAnalysis">
      Shows the estimates, model comparison, goodness-of-fit tests and m-array of a capture–recapture fit.
    </analysis>
  </extension>

  <extension point="org.perron.validation.rules">
    <rule id="fertility-needed" severity="error" title="Fertilities are missing"
        class="org.perron.estimation.recapture.FertilityNeededRule">
      Capture histories show the fates of marked animals, but not how many offspring they have. Without fertilities,
      λ would reflect only survival.
    </rule>
    <rule id="undrawn-move" severity="warning" title="An observed transition is missing"
        class="org.perron.estimation.recapture.UndrawnMoveRule">
      The fit must allow every transition that was observed. Either the life cycle lacks a transition, or a stage was
      recorded wrongly.
    </rule>
  </extension>
</plugin>
