<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="recipes" name="Recipes" schema="schema/recipes.exsd"/>

  <extension point="org.perron.model.edit.recipes">
    <recipe id="leslie" title="Leslie Model" kind="builder" order="300"
        class="org.perron.model.build.LeslieBuilder">
      Age classes, each one step wide.
    </recipe>
    <recipe id="size" title="Size-Classified Model" kind="builder" order="400"
        class="org.perron.model.build.SizeBuilder">
      Size classes, in each of which a survivor stays or grows.
    </recipe>
    <recipe id="durations" title="Stages of Fixed Duration" kind="builder" order="500"
        class="org.perron.model.build.DurationBuilder">
      Stages that last a known time. The chance of moving on is worked out with λ.
    </recipe>
    <recipe id="insect" title="Insect" kind="builder" order="600"
        class="org.perron.model.build.InsectBuilder">
      Egg, larva, pupa and adult, counted weekly. Short stages can pass between two counts.
    </recipe>
    <recipe id="monocarpic" title="Monocarpic Perennial" kind="builder" order="700"
        class="org.perron.model.build.PerennialBuilder$Monocarpic">
      A herb that spreads by seed and clonally, and dies after flowering.
    </recipe>
    <recipe id="polycarpic" title="Polycarpic Perennial" kind="builder" order="800"
        class="org.perron.model.build.PerennialBuilder$Polycarpic">
      A herb that spreads by seed and clonally, and can flower year after year.
    </recipe>
    <recipe id="continuous" title="From Continuous Rates" kind="builder" order="900"
        class="org.perron.model.build.ContinuousBuilder">
      Mortality and maternity as functions of age, cut into age classes with a flow of births.
    </recipe>
    <recipe id="males" title="Add Males" kind="reshape" order="1000"
        class="org.perron.model.reshape.AddMales">
      Takes the model to be of females, and adds their sons. Females alone set λ, and males have no reproductive value.
    </recipe>
    <recipe id="regions" title="Spread over Regions" kind="reshape" order="1100"
        class="org.perron.model.reshape.SpreadOverRegions">
      Repeats the life cycle in each of several regions, with movement between them.
    </recipe>
    <recipe id="lump" title="Lump Old Ages" kind="reshape" order="1200"
        class="org.perron.model.reshape.LumpOldest">
      Merges the oldest classes into one open class, with λ unchanged.
    </recipe>
    <recipe id="merge" title="Merge Stages" kind="reshape" order="1300"
        class="org.perron.model.reshape.MergeStages">
      Merges any stages into one, with λ unchanged.
    </recipe>
    <recipe id="drop" title="Drop Post-Reproductive Stages" kind="reshape" order="1400" keepsLayout="true"
        class="org.perron.model.reshape.DropPostReproductive">
      Removes the stages from which no offspring can follow. The rest grow as before.
    </recipe>
    <recipe id="remove" title="Remove a Stage That Takes No Time" kind="reshape" order="1500"
        class="org.perron.model.reshape.RemoveInstantStage">
      Joins the arcs into a stage to those out of it. This takes a step out of the life cycle, so λ changes.
    </recipe>
    <recipe id="unroll" title="Unroll a Stage into Ages" kind="reshape" order="1600"
        class="org.perron.model.reshape.UnrollStage">
      Survivors pass through each class in turn and then move on. If nobody leaves the stage alive, its last class stays open.
    </recipe>
    <recipe id="vital-rates" title="Rewrite in Vital Rates" kind="reshape" order="1700" keepsLayout="true"
        class="org.perron.model.reshape.ExtractVitalRates">
      Gives a bare matrix parameters for survival, growth, shrinkage and fecundity, with λ unchanged.
    </recipe>
    <recipe id="scale" title="Scale Rates" kind="reshape" order="1800" keepsLayout="true"
        class="org.perron.model.reshape.ScaleRates">
      Multiplies a whole set of rates by one new parameter.
    </recipe>
    <recipe id="environment" title="Set the Environment" kind="reshape" order="1900" keepsLayout="true"
        class="org.perron.model.reshape.SetEnvironment">
      Says how the years follow each other. It replaces the model’s cycle, or its random environment.
    </recipe>
    <recipe id="yearly" title="Vary Rates as the Years Do" kind="reshape" order="2000" keepsLayout="true"
        class="org.perron.model.reshape.VaryByYear">
      Gives each rate the variance and correlations that it has among the scenarios, as a start for a viability analysis.
    </recipe>
    <recipe id="simulation" title="Set the Simulation" kind="reshape" order="2100" keepsLayout="true"
        class="org.perron.model.reshape.SetSimulation">
      Saves the steps, runs, threshold and seed of a stochastic projection with the model.
    </recipe>
  </extension>
</plugin>
