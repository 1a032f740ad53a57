<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.perron.study.analyses">
    <analysis id="perturb" title="Sensitivity and elasticity" section="sensitivity" order="800" needsStructure="true"
        group="sensitivity" main="true"
        question="Which rates matter most for growth?"
        manual="guides/sensitivity.md#sensitivity-and-elasticity"
        class="org.perron.study.builtin.sensitivity.DerivativesAnalysis">
      The sensitivity of λ, the stable stage distribution and the reproductive values to a parameter, a rate or a set of rates.
    </analysis>
    <analysis id="solve" title="What if" section="what-if" order="900" brief="true"
        group="sensitivity" main="true"
        question="What would it take to reach a target λ?"
        manual="guides/sensitivity.md#what-if"
        class="org.perron.study.builtin.sensitivity.SolveAnalysis">
      The value of a parameter or rate that gives a target λ, or the harvest or release that meets a target risk.
    </analysis>
    <analysis id="sweep" title="Sweep" section="what-if" order="910" csv="true" plot="true"
        class="org.perron.study.builtin.sensitivity.SweepAnalysis">
      λ over a range of values of one or two parameters or rates.
    </analysis>
    <analysis id="transients" title="Transients" order="1100" brief="true"
        group="growth"
        question="How does the starting structure affect growth?"
        manual="guides/growth.md#transients"
        class="org.perron.study.builtin.dynamics.TransientsAnalysis">
      How far the population can rise above or fall below its long-run growth, before its stage structure is stable.
    </analysis>
    <analysis id="loops" title="Loop analysis" order="1130" needsStructure="true"
        group="sensitivity"
        question="Which life-history pathways contribute most to λ?"
        manual="guides/sensitivity.md#loop-analysis"
        class="org.perron.study.builtin.lifehistory.LoopsAnalysis">
      The life-history pathways of the life cycle, with the share of the total elasticity in each.
    </analysis>
    <analysis id="traits" title="Life-history traits" order="1160" needsStructure="true"
        group="life-history"
        question="What are the life table, longevity and lifetime offspring?"
        manual="guides/life-history.md#life-history-traits"
        class="org.perron.study.builtin.lifehistory.TraitsAnalysis">
      The life table, longevity, entropies, lifetime reproduction and vital rates.
    </analysis>
    <analysis id="compare" title="Scenario comparison (LTRE)" section="scenarios" order="1200" brief="true"
        ignoredFlags="scenarios= weights= environment= steps= runs= seed= threshold= demographic threads="
        group="sensitivity"
        question="Why does λ differ between scenarios?"
        needs="Needs at least one scenario"
        hint="This analysis needs a scenario: a version of the model with other rates, such as another year, site or management plan."
        button="Add a Scenario" command="org.perron.views.addRequired(value=scenario)"
        manual="guides/ltre.md"
        class="org.perron.study.builtin.scenarios.CompareAnalysis">
      The growth rate of each scenario, and the contribution of each rate to its difference from the first (a life table response experiment).
    </analysis>
    <analysis id="seasons" title="Periodic model" order="1300" brief="true"
        ignoredFlags="scenarios= weights= environment= steps= runs= seed= threshold= demographic threads="
        group="growth"
        question="How fast does it grow over a cycle of seasons?"
        needs="Needs a repeating sequence of scenarios"
        hint="This analysis needs scenarios that repeat in a fixed order, as seasons or the years of a fire cycle do. Add each as a year, and choose a repeating sequence."
        button="Set the Sequence of Years" command="org.perron.views.simulation.show(value=years)"
        manual="guides/growth.md#periodic-model"
        class="org.perron.study.builtin.scenarios.PeriodicAnalysis">
      Growth, structure and elasticities for a cycle of scenarios.
    </analysis>
    <analysis id="simulate" title="Stochastic projection" section="simulation" order="1400" brief="true" headline="true"
        group="risk" main="true"
        question="What is the risk of decline when years differ?"
        needs="Needs years that differ, or other random variation"
        hint="This analysis needs something random in the model: years that differ, yearly variation in a rate, catastrophes or demographic stochasticity."
        button="Set Up the Simulation" command="org.perron.views.simulation.show(value=variation)"
        manual="guides/stochastic-simulation.md#stochastic-projection"
        class="org.perron.study.builtin.risk.SimulationAnalysis">
      Population viability analysis: the stochastic growth rate and the risk of falling below a threshold.
    </analysis>
    <analysis id="plans" title="Management plans" order="1450" brief="true"
        group="risk" main="true"
        question="Which action lowers the risk most?"
        needs="Needs a management plan and random variation"
        hint="This analysis needs a management plan, and something random in the model. A plan can change rates, or remove and release individuals."
        button="Add a Plan" command="org.perron.views.addRequired(value=plan)"
        manual="guides/stochastic-simulation.md#management-plans"
        class="org.perron.study.builtin.risk.PlansAnalysis">
      The risk under each management plan, compared with current management on the same random years.
    </analysis>
    <analysis id="equilibrium" title="Density dependence" section="density" order="1500" brief="true"
        group="growth"
        question="At what size does the population settle?"
        needs="Needs a rate that depends on density"
        hint="This analysis needs a rate that depends on the population size N. For example, change a fertility from 2 to 2 / (1 + N / 1000)."
        button="Edit a Rate" command="org.perron.views.addRequired(value=density)"
        manual="guides/growth.md#density-dependence"
        class="org.perron.study.builtin.dynamics.DensityAnalysis">
      The equilibrium of a density-dependent population, and whether it is stable.
    </analysis>
    <analysis id="samples" title="Field counts" order="1550"
        group="data"
        question="How many individuals is each rate based on?"
        needs="Needs census records or sample sizes"
        hint="This page needs the number of individuals behind each rate. Estimate a model from census records, or select a stage and enter its sample size in the Properties view."
        button="New Model from Census Records…" command="org.perron.wizards.build(value=estimate)"
        manual="tutorials/census-data.md"
        class="org.perron.study.builtin.uncertainty.SamplesAnalysis">
      The counts behind each rate, with its limits, and λ for each year or site.
    </analysis>
    <analysis id="counts" title="Series of counts" order="1575" brief="true"
        group="data"
        question="What do the total counts say about growth?"
        needs="Needs a model that was estimated from counts"
        hint="This page is for a model that was estimated from a series of total counts, such as yearly surveys."
        button="New Model from a Series of Counts…" command="org.perron.wizards.build(value=counts)"
        manual="tutorials/count-based-pva.md"
        class="org.perron.study.builtin.uncertainty.CountsAnalysis">
      The mean and variance of the log growth rate in a series of total counts, with checks.
    </analysis>
    <analysis id="uncertainty" title="Parameter uncertainty" order="1600" brief="true"
        ignoredFlags="scenarios= weights= environment= steps= runs= seed= threshold= demographic threads="
        group="risk"
        question="How certain is the growth rate?"
        needs="Needs an uncertainty or sample sizes"
        hint="This analysis needs to know how uncertain the rates are. In the Properties view, give a parameter an uncertainty, or give each stage its sample size."
        button="Enter an Uncertainty" command="org.perron.views.addRequired(value=uncertainty)"
        manual="guides/uncertainty.md"
        class="org.perron.study.builtin.uncertainty.UncertaintyAnalysis">
      Intervals for λ, R0 and the elasticities, from the distributions of the parameters.
    </analysis>
    <analysis id="theory" title="Theory" order="1700" needsStructure="true"
        group="growth"
        question="Why does the matrix behave as it does?"
        manual="guides/growth.md#theory"
        class="org.perron.study.builtin.theory.TheoryAnalysis">
      The Perron–Frobenius case, the characteristic equation, the modes and the long-run limit.
    </analysis>
  </extension>
</plugin>
