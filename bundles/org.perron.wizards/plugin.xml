<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.perron.wizards.category" name="Perron"/>
    <wizard id="org.perron.wizards.newWizard" name="Life Cycle" category="org.perron.wizards.category"
        class="org.perron.wizards.NewLifeCycleWizard" icon="platform:/plugin/org.perron.ui/icons/logo.svg">
      <description>Draw a life cycle, or build a standard type of model.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.perron.wizards.category" name="Perron"/>
    <wizard id="org.perron.wizards.importWizard" name="Matrix or Life Table" category="org.perron.wizards.category"
        class="org.perron.wizards.ImportWizard" icon="platform:/plugin/org.perron.ui/icons/import.svg">
      <description>Create a life cycle from a table, workbook or script.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.perron.wizards.category" name="Perron"/>
    <wizard id="org.perron.wizards.reportWizard" name="Life Cycle Report" category="org.perron.wizards.category"
        class="org.perron.wizards.ExportReportWizard" icon="platform:/plugin/org.perron.ui/icons/results.svg">
      <description>Write a report on the open life cycle.</description>
    </wizard>
    <wizard id="org.perron.wizards.modelWizard" name="Life Cycle Matrix or Model" category="org.perron.wizards.category"
        class="org.perron.wizards.ExportModelWizard" icon="platform:/plugin/org.perron.ui/icons/matrix.svg">
      <description>Write the open life cycle as a table, script or picture.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.perron.wizards.build" name="Build a Life Cycle" categoryId="org.perron.commands">
      <commandParameter id="value" name="Choice" optional="false"/>
    </command>
    <command id="org.perron.wizards.reshape" name="Reshape the Life Cycle" categoryId="org.perron.commands">
      <commandParameter id="value" name="Choice" optional="false"/>
    </command>
    <command id="org.perron.wizards.import" name="Import a Matrix or Life Table" categoryId="org.perron.commands"/>
    <command id="org.perron.wizards.importScenarios" name="Import Matrices as Scenarios" categoryId="org.perron.commands"/>
    <command id="org.perron.wizards.importClipboard" name="Import a Matrix from the Clipboard" categoryId="org.perron.commands"/>
    <command id="org.perron.wizards.exportModel" name="Export Matrix or Model" categoryId="org.perron.commands"/>
    <command id="org.perron.ui.exportReport" name="Export Report" categoryId="org.perron.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.perron.wizards.build" class="org.perron.wizards.WizardHandler"/>
    <handler commandId="org.perron.wizards.reshape" class="org.perron.wizards.WizardHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.wizards.import" class="org.perron.wizards.WizardHandler"/>
    <handler commandId="org.perron.wizards.importScenarios" class="org.perron.wizards.WizardHandler"/>
    <handler commandId="org.perron.wizards.importClipboard" class="org.perron.wizards.WizardHandler"/>
    <handler commandId="org.perron.wizards.exportModel" class="org.perron.wizards.WizardHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.ui.exportReport" class="org.perron.wizards.WizardHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.perron.editor.editing"
        sequence="M1+E" commandId="org.perron.ui.exportReport"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.perron.views.perspective">
      <newWizardShortcut id="org.perron.wizards.newWizard"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=org.perron.editor.diagramMenu">
      <menu id="org.perron.wizards.reshapeMenu" label="Reshape" mnemonic="R">
        <visibleWhen><reference definitionId="org.perron.ui.modelIsOpen"/></visibleWhen>
        <dynamic id="org.perron.wizards.reshapes" class="org.perron.wizards.ReshapeItems"/>
      </menu>
    </menuContribution>
    <!-- The first menu exists only in the standalone product, and the second only in an IDE. -->
    <menuContribution locationURI="menu:org.perron.workbench.newMenu?after=builders">
      <dynamic id="org.perron.wizards.builders" class="org.perron.wizards.BuilderItems"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.perron.ui.exportReport" label="Export Life Cycle Report…">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
