<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="rules" name="Validation rules" schema="schema/rules.exsd"/>

  <extension point="org.perron.validation.rules">
    <rule id="empty-model" severity="error" title="No stages"
        class="org.perron.validation.internal.ProblemRule">
      A life cycle needs at least one stage before there is anything to analyse.
    </rule>
    <rule id="duplicate-name" severity="error" title="A name is used twice"
        class="org.perron.validation.internal.ProblemRule">
      Formulas and results refer to stages, parameters and scenarios by name, so each name must be unique.
    </rule>
    <rule id="bad-formula" severity="error" title="A formula cannot be read"
        class="org.perron.validation.internal.ProblemRule">
      A rate is a number, or a formula such as sigma * (1 - gamma). Formulas may use + - * / ^, brackets, and exp,
      log, sqrt, min and max.
    </rule>
    <rule id="unknown-name" severity="error" title="A formula uses an unknown name"
        class="org.perron.validation.internal.ProblemRule">
      A name in a formula is a parameter, t for the time, N for the size of the population, or n(stage) for the size
      of one stage. Names are case-sensitive.
    </rule>
    <rule id="circular-parameter" severity="error" title="Parameters depend on themselves"
        class="org.perron.validation.internal.ProblemRule">
      A parameter may be a formula of other parameters, but must not depend on itself, directly or through others.
    </rule>
    <rule id="invalid-rate" severity="error" title="A rate is impossible"
        class="org.perron.validation.internal.ProblemRule">
      A rate is a number of individuals per individual, so it must be finite and not negative.
    </rule>
    <rule id="invalid-value" severity="error" title="A number is impossible"
        class="org.perron.validation.internal.InvalidValueRule">
      The time step must be above 0. Starting numbers, sample sizes, standard deviations and probabilities must be
      finite and not negative.
    </rule>
    <rule id="no-reproduction" severity="warning" title="No fertility"
        class="org.perron.validation.internal.NoReproductionRule">
      Reproduction is drawn as a fertility, from the stage of the parent to the stage of its offspring.
    </rule>
    <rule id="reducible" severity="warning" title="Reducible: not every stage leads to every other"
        class="org.perron.validation.internal.ReducibleRule">
      In an irreducible life cycle every stage contributes, sooner or later, to every other. Otherwise the groups of
      stages can grow at different rates. Often a transition or fertility is missing, or is 0 because
      it was never observed.
    </rule>
    <rule id="unreachable-stage" severity="warning" title="Unreachable stage"
        class="org.perron.validation.internal.UnreachableStageRule">
      No transition or fertility above 0 leads into the stage. One may be missing, or may point the wrong way.
    </rule>
    <rule id="non-ergodic" severity="warning" title="Non-ergodic: growth depends on the starting population"
        class="org.perron.validation.internal.NonErgodicRule">
      In most models, every starting population converges to the same growth rate and structure. In this model it
      does not, so project from your own starting numbers instead of relying on λ.
    </rule>
    <rule id="post-reproductive" severity="advice" title="Post-reproductive stages"
        class="org.perron.validation.internal.PostReproductiveRule">
      Stages whose individuals can never reproduce again make the matrix reducible. This is normal for some species,
      and is not an error.
    </rule>
    <rule id="imprimitive" severity="warning" title="Imprimitive: the stage structure cycles"
        class="org.perron.validation.internal.ImprimitiveRule">
      If the lengths of all loops have a common divisor above 1, cohorts never mix, as in a species that breeds once
      at a fixed age. Adding a loop of length 1 (staying in a stage) always stops the cycling. Adding a loop of
      length 6 to loops of lengths 2 and 4 does not, because all are still divisible by 2.
    </rule>
    <rule id="survival-exceeds-one" severity="warning" title="Survival is above 1"
        class="org.perron.validation.internal.SurvivalExceedsOneRule">
      The transitions out of a stage are the probabilities of an individual’s possible fates, so their sum cannot
      exceed 1. The usual causes are rounding, a typing error, or reproduction drawn as a transition.
    </rule>
    <rule id="immortal-stage" severity="warning" title="Immortality: some individuals never die"
        class="org.perron.validation.internal.ImmortalStageRule">
      Survival of exactly 1 usually means that no death was seen during the study, not that none occurs.
    </rule>
    <rule id="fertility-omits-survival" severity="warning" title="A fertility leaves out survival"
        class="org.perron.validation.internal.FertilityOmitsSurvivalRule">
      A fertility covers a whole time step, so it is births multiplied by survival. With a post-breeding census,
      use the survival of the parents. With a pre-breeding census, use the survival of the newborns.
    </rule>
    <rule id="delayed-reproduction" severity="warning" title="Delayed reproduction: breeding starts one time step late"
        class="org.perron.validation.internal.DelayedReproductionRule">
      With a post-breeding census, individuals that mature during a time step breed at the end of it. The stage
      before maturity therefore needs a fertility.
    </rule>
    <rule id="stage-duration" severity="advice" title="The growth probability does not match the stage duration"
        class="org.perron.validation.internal.StageDurationRule">
      The probability of moving to the next stage is usually less than 1/duration, because some individuals die
      before they reach the end of the stage. The correct value depends on survival and λ.
    </rule>
    <rule id="faulty-scenario" severity="warning" title="A scenario cannot be used"
        class="org.perron.validation.internal.FaultyScenarioRule">
      A scenario replaces some rates or parameters, and the result must be a valid matrix. In a Markov chain of years,
      the probabilities of the next year must add up to 1.
    </rule>
    <rule id="unobserved-stage" severity="warning" title="A stage was not observed in some years"
        class="org.perron.validation.internal.UnobservedStageRule">
      If a stage had no individuals in a year or at a site, its rates there are unknown. Rates of 0 would kill the
      whole stage whenever that year is drawn, so Perron’s estimates use the pooled rates instead.
    </rule>
    <rule id="faulty-variation" severity="warning" title="Yearly variation cannot be simulated"
        class="org.perron.validation.internal.FaultyVariationRule">
      A probability close to 0 or 1 cannot have a large standard deviation. Correlations must also be consistent:
      two rates that are both strongly correlated with a third must be correlated with each other.
    </rule>
  </extension>
</plugin>
