<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="recipes" name="Recipes" schema="schema/recipes.exsd"/>

  <extension point="org.perron.model.edit.recipes">
    <recipe id="leslie" title="Leslie Model" kind="builder" order="300"
        class="org.perron.model.build.LeslieBuilder">
      Age classes that are each one time step wide.
    </recipe>
    <recipe id="size" title="Size-Classified Model" kind="builder" order="400"
        class="org.perron.model.build.SizeBuilder">
      Size classes. Survivors either stay in their class or grow into the next.
    </recipe>
    <recipe id="durations" title="Stages of Fixed Duration" kind="builder" order="500"
        class="org.perron.model.build.DurationBuilder">
      Stages with known durations. The probability of moving to the next stage is calculated from the duration, survival and λ.
    </recipe>
    <recipe id="insect" title="Insect" kind="builder" order="600"
        class="org.perron.model.build.InsectBuilder">
      Egg, larva, pupa and adult, counted weekly. An individual can pass through a short stage between two counts.
    </recipe>
    <recipe id="monocarpic" title="Monocarpic Perennial" kind="builder" order="700"
        class="org.perron.model.build.PerennialBuilder$Monocarpic">
      A herb that reproduces by seed and clonally, and dies after flowering.
    </recipe>
    <recipe id="polycarpic" title="Polycarpic Perennial" kind="builder" order="800"
        class="org.perron.model.build.PerennialBuilder$Polycarpic">
      A herb that reproduces by seed and clonally, and can flower in several years.
    </recipe>
    <recipe id="continuous" title="From Continuous Rates" kind="builder" order="900"
        class="org.perron.model.build.ContinuousBuilder">
      Builds age classes from mortality and maternity as functions of age, with continuous births (birth flow).
    </recipe>
    <recipe id="males" title="Add Males" kind="reshape" order="1000"
        class="org.perron.model.reshape.AddMales">
      Adds male stages to a model of females. Only the females determine λ, and males have no reproductive value.
    </recipe>
    <recipe id="regions" title="Add Regions" kind="reshape" order="1100"
        class="org.perron.model.reshape.SpreadOverRegions">
      Repeats the life cycle in each of several regions, with movement between them.
    </recipe>
    <recipe id="lump" title="Merge Oldest Ages" kind="reshape" order="1200"
        class="org.perron.model.reshape.LumpOldest">
      Merges the oldest classes into one open-ended class. λ does not change.
    </recipe>
    <recipe id="merge" title="Merge Stages" kind="reshape" order="1300"
        class="org.perron.model.reshape.MergeStages">
      Merges two or more stages into one. λ does not change.
    </recipe>
    <recipe id="drop" title="Remove Post-Reproductive Stages" kind="reshape" order="1400" keepsLayout="true"
        class="org.perron.model.reshape.DropPostReproductive">
      Removes the stages whose individuals can never reproduce again. The growth rate of the other stages does not change.
    </recipe>
    <recipe id="remove" title="Remove an Instantaneous Stage" kind="reshape" order="1500"
        class="org.perron.model.reshape.RemoveInstantStage">
      Removes a stage that lasts less than one time step, and connects the stages before and after it.
      This shortens the life cycle, so λ changes.
    </recipe>
    <recipe id="unroll" title="Divide a Stage by Age" kind="reshape" order="1600"
        class="org.perron.model.reshape.UnrollStage">
      Divides a stage into age classes, which survivors pass through in turn.
      If individuals stay in the stage for life, its last class is open-ended.
    </recipe>
    <recipe id="vital-rates" title="Rewrite in Vital Rates" kind="reshape" order="1700" keepsLayout="true"
        class="org.perron.model.reshape.ExtractVitalRates">
      Replaces the numbers in a matrix with parameters for survival, growth, shrinkage and fecundity. λ does not change.
    </recipe>
    <recipe id="scale" title="Scale Rates" kind="reshape" order="1800" keepsLayout="true"
        class="org.perron.model.reshape.ScaleRates">
      Multiplies a set of rates, such as all fertilities, by one new parameter.
    </recipe>
    <recipe id="environment" title="Set the Sequence of Years" kind="reshape" order="1900" keepsLayout="true"
        inSimulationView="true" class="org.perron.model.reshape.SetEnvironment">
      Sets how the years follow each other in a simulation: at random, as a Markov chain, or in a fixed cycle.
    </recipe>
    <recipe id="yearly" title="Estimate Yearly Variation" kind="reshape" order="2000" keepsLayout="true"
        inSimulationView="true" class="org.perron.model.reshape.VaryByYear">
      Estimates the yearly variance of each rate, and the correlations between rates, from the model’s years.
    </recipe>
    <recipe id="simulation" title="Set the Simulation" kind="reshape" order="2100" keepsLayout="true"
        inSimulationView="true" class="org.perron.model.reshape.SetSimulation">
      Saves the steps, runs, threshold and seed of a stochastic projection with the model.
    </recipe>
  </extension>
</plugin>
