<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.perron.views" name="Perron"/>
    <view id="org.perron.views.results" name="Results" category="org.perron.views"
        class="org.perron.views.results.ResultsView" icon="platform:/plugin/org.perron.ui/icons/results.svg"/>
    <view id="org.perron.views.validation" name="Validation" category="org.perron.views"
        class="org.perron.views.ValidationView" icon="platform:/plugin/org.perron.ui/icons/validation.svg"/>
    <view id="org.perron.views.matrix" name="Matrix" category="org.perron.views"
        class="org.perron.views.matrix.MatrixView" icon="platform:/plugin/org.perron.ui/icons/matrix.svg"/>
    <view id="org.perron.views.parameters" name="Parameters" category="org.perron.views"
        class="org.perron.views.ParametersView" icon="platform:/plugin/org.perron.ui/icons/parameters.svg"/>
    <view id="org.perron.views.properties" name="Properties" category="org.perron.views"
        class="org.perron.views.properties.PropertiesView" icon="platform:/plugin/org.perron.ui/icons/properties.svg"/>
    <!-- These four open the Results view's pages in views of their own. -->
    <view id="org.perron.views.whatIf" name="What If" category="org.perron.views"
        class="org.perron.views.results.ResultsView:what-if"
        icon="platform:/plugin/org.perron.ui/icons/what-if.svg"/>
    <view id="org.perron.views.perturbation" name="Perturbation" category="org.perron.views"
        class="org.perron.views.results.ResultsView:sensitivity"
        icon="platform:/plugin/org.perron.ui/icons/perturbation.svg"/>
    <view id="org.perron.views.theory" name="Theory" category="org.perron.views"
        class="org.perron.views.results.ResultsView:theory"
        icon="platform:/plugin/org.perron.ui/icons/theory.svg"/>
    <view id="org.perron.views.outlook" name="Outlook" category="org.perron.views"
        class="org.perron.views.results.ResultsView" icon="platform:/plugin/org.perron.ui/icons/outlook.svg"/>
    <view id="org.perron.views.scenarios" name="Scenarios" category="org.perron.views"
        class="org.perron.views.ScenariosView" icon="platform:/plugin/org.perron.ui/icons/scenarios.svg"/>
    <view id="org.perron.views.simulation" name="Simulation" category="org.perron.views"
        class="org.perron.views.simulation.SimulationView" icon="platform:/plugin/org.perron.ui/icons/simulation.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.perron.views.perspective" name="Life Cycles" class="org.perron.views.LifeCyclePerspective"
        icon="platform:/plugin/org.perron.ui/icons/logo.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.perron.views.showAnalysis" name="Show Analysis" categoryId="org.perron.commands">
      <commandParameter id="value" name="Section" optional="false"/>
    </command>
    <command id="org.perron.views.addRequired" name="Add What an Analysis Needs" categoryId="org.perron.commands">
      <commandParameter id="value" name="Requirement" optional="false"/>
    </command>
    <command id="org.perron.views.results.show" name="Show Results" categoryId="org.perron.commands"/>
    <command id="org.perron.views.validation.show" name="Show Validation" categoryId="org.perron.commands"/>
    <command id="org.perron.views.matrix.show" name="Show Matrix" categoryId="org.perron.commands"/>
    <command id="org.perron.views.parameters.show" name="Show Parameters" categoryId="org.perron.commands"/>
    <command id="org.perron.views.properties.show" name="Show Properties" categoryId="org.perron.commands"/>
    <command id="org.perron.views.whatIf.show" name="Show What If" categoryId="org.perron.commands"/>
    <command id="org.perron.views.perturbation.show" name="Show Perturbation" categoryId="org.perron.commands"/>
    <command id="org.perron.views.theory.show" name="Show Theory" categoryId="org.perron.commands"/>
    <command id="org.perron.views.outlook.show" name="Show All Analyses" categoryId="org.perron.commands"/>
    <command id="org.perron.views.scenarios.show" name="Show Scenarios" categoryId="org.perron.commands"/>
    <command id="org.perron.views.simulation.show" name="Show Simulation" categoryId="org.perron.commands">
      <commandParameter id="value" name="Section" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.perron.views.showAnalysis" class="org.perron.views.results.ShowAnalysisHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.views.results.show" class="org.perron.views.ShowViewHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.views.validation.show" class="org.perron.views.ShowViewHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.views.matrix.show" class="org.perron.views.ShowViewHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.views.parameters.show" class="org.perron.views.ShowViewHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.views.properties.show" class="org.perron.views.ShowViewHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.views.addRequired" class="org.perron.views.results.AddRequiredHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.views.whatIf.show" class="org.perron.views.results.ShowAnalysisHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.views.perturbation.show" class="org.perron.views.results.ShowAnalysisHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.views.theory.show" class="org.perron.views.results.ShowAnalysisHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.views.outlook.show" class="org.perron.views.results.ShowAnalysisHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.views.simulation.show" class="org.perron.views.ShowViewHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.views.scenarios.show" class="org.perron.views.ShowViewHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.perron.workbench.analyses">
      <dynamic id="org.perron.views.analysisItems" class="org.perron.views.results.TopicItems"/>
    </menuContribution>
  </extension>
</plugin>
