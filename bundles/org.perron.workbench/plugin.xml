<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.perron.workbench.WorkbenchApplication"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Perron" application="org.perron.workbench.application">
      <property name="appName" value="Perron"/>
      <property name="editingPerspective" value="org.perron.workbench.modellingLayout"/>
      <property name="cssTheme" value="org.perron.workbench.theme"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.perron.workbench.theme" label="Perron" basestylesheeturi="perron.css"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.perron.workbench.welcomeLayout" name="Welcome" class="org.perron.workbench.Layouts"/>
    <perspective id="org.perron.workbench.modellingLayout" name="Modelling" class="org.perron.workbench.Layouts"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.perron.workbench.welcome" name="Welcome" class="org.perron.workbench.WelcomeView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.perron.workbench.new" name="New" categoryId="org.perron.commands"/>
    <command id="org.perron.workbench.open" name="Open" categoryId="org.perron.commands"/>
    <command id="org.perron.workbench.openRecent" name="Open Recent" categoryId="org.perron.commands">
      <commandParameter id="value" name="Choice" optional="false"/>
    </command>
    <command id="org.perron.workbench.openExample" name="Open Example" categoryId="org.perron.commands">
      <commandParameter id="value" name="Choice" optional="false"/>
    </command>
    <command id="org.perron.workbench.close" name="Close" categoryId="org.perron.commands"/>
    <command id="org.perron.workbench.quit" name="Quit" categoryId="org.perron.commands"/>
    <command id="org.perron.workbench.showDiagram" name="Show Diagram" categoryId="org.perron.commands"/>
    <command id="org.perron.workbench.resetLayout" name="Reset Layout" categoryId="org.perron.commands"/>
    <command id="org.perron.workbench.toggleTable" name="Show or Hide Table" categoryId="org.perron.commands">
      <commandParameter id="value" name="View" optional="false"/>
    </command>
    <command id="org.perron.workbench.manual" name="Manual" categoryId="org.perron.commands">
      <commandParameter id="value" name="Page" optional="false"/>
    </command>
    <command id="org.perron.workbench.searchManual" name="Search the Manual" categoryId="org.perron.commands"/>
    <command id="org.perron.workbench.helpHere" name="Help on This View" categoryId="org.perron.commands"/>
    <command id="org.perron.workbench.gestures" name="Mouse and Keys" categoryId="org.perron.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.perron.workbench.new" class="org.perron.workbench.WindowHandler"/>
    <handler commandId="org.perron.workbench.open" class="org.perron.workbench.WindowHandler"/>
    <handler commandId="org.perron.workbench.openRecent" class="org.perron.workbench.WindowHandler"/>
    <handler commandId="org.perron.workbench.openExample" class="org.perron.workbench.WindowHandler"/>
    <handler commandId="org.perron.workbench.close" class="org.perron.workbench.WindowHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.workbench.quit" class="org.perron.workbench.WindowHandler"/>
    <handler commandId="org.perron.workbench.showDiagram" class="org.perron.workbench.WindowHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.workbench.resetLayout" class="org.perron.workbench.WindowHandler"/>
    <handler commandId="org.perron.workbench.toggleTable" class="org.perron.workbench.WindowHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.workbench.manual" class="org.perron.workbench.WindowHandler"/>
    <handler commandId="org.perron.workbench.searchManual" class="org.perron.workbench.WindowHandler"/>
    <handler commandId="org.perron.workbench.helpHere" class="org.perron.workbench.WindowHandler"/>
    <handler commandId="org.perron.workbench.gestures" class="org.perron.workbench.WindowHandler"/>
    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.perron.workbench.WindowHandler">
      <activeWhen><with variable="activeWorkbenchWindow"><instanceof value="java.lang.Object"/></with></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=start">
      <menu id="file" label="File" mnemonic="F">
        <menu id="org.perron.workbench.newMenu" label="New" mnemonic="N">
          <command commandId="org.perron.workbench.new" label="Empty Life Cycle" mnemonic="E"/>
          <separator name="builders" visible="true"/>
        </menu>
        <command commandId="org.perron.workbench.open" label="Open…" mnemonic="O"/>
        <menu id="org.perron.workbench.recent" label="Open Recent" mnemonic="R">
          <dynamic id="org.perron.workbench.recentItems" class="org.perron.workbench.RecentItems"/>
        </menu>
        <menu id="org.perron.workbench.examples" label="Open Example" mnemonic="m">
          <dynamic id="org.perron.workbench.exampleItems" class="org.perron.workbench.ExampleItems"/>
        </menu>
        <command commandId="org.perron.wizards.import" label="Import…" mnemonic="I"/>
        <command commandId="org.perron.wizards.importScenarios" label="Import as Scenarios…"/>
        <command commandId="org.perron.wizards.importClipboard" label="Import from Clipboard…" mnemonic="b"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.perron.workbench.close" label="Close" mnemonic="C"/>
        <separator name="export" visible="true"/>
        <command commandId="org.perron.ui.exportReport" label="Export Report…" mnemonic="E"/>
        <command commandId="org.perron.editor.exportDiagram" label="Export Diagram…" mnemonic="D"/>
        <command commandId="org.perron.wizards.exportModel" label="Export Matrix…" mnemonic="x"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.perron.workbench.quit" label="Quit" mnemonic="Q"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=end">
      <menu id="org.perron.workbench.view" label="View" mnemonic="V">
        <command commandId="org.perron.workbench.showDiagram" label="Diagram" mnemonic="D"/>
        <command commandId="org.perron.views.results.show" label="Results"/>
        <command commandId="org.perron.views.properties.show" label="Properties"/>
        <command commandId="org.perron.views.validation.show" label="Validation"/>
        <command commandId="org.perron.views.matrix.show" label="Matrix"/>
        <command commandId="org.perron.views.parameters.show" label="Parameters"/>
        <command commandId="org.perron.views.scenarios.show" label="Scenarios"/>
        <command commandId="org.perron.views.simulation.show" label="Simulation"/>
        <separator name="analyses" visible="true"/>
        <command commandId="org.perron.views.outlook.show" label="All Analyses" mnemonic="A"/>
        <menu id="org.perron.workbench.analyses" label="Analysis" mnemonic="n"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Enlarge or Restore" mnemonic="E"/>
        <command commandId="org.perron.workbench.resetLayout" label="Reset Layout" mnemonic="L"/>
      </menu>
      <menu id="org.perron.workbench.help" label="Help" mnemonic="H">
        <command commandId="org.perron.workbench.helpHere" label="Help on This View" mnemonic="H"/>
        <command commandId="org.perron.workbench.searchManual" label="Search the Manual…" mnemonic="S"/>
        <command commandId="org.perron.workbench.manual" label="Manual" mnemonic="n">
          <parameter name="value" value="index.md"/>
        </command>
        <separator name="manual" visible="true"/>
        <menu id="org.perron.workbench.tutorials" label="Tutorials" mnemonic="T">
          <dynamic id="org.perron.workbench.tutorialsItems" class="org.perron.workbench.manual.ManualItems:Tutorials"/>
        </menu>
        <menu id="org.perron.workbench.guides" label="Guides" mnemonic="G">
          <dynamic id="org.perron.workbench.guidesItems" class="org.perron.workbench.manual.ManualItems:Guides"/>
        </menu>
        <menu id="org.perron.workbench.reference" label="Reference" mnemonic="R">
          <dynamic id="org.perron.workbench.referenceItems" class="org.perron.workbench.manual.ManualItems:Reference"/>
        </menu>
        <separator name="about" visible="true"/>
        <command commandId="org.perron.workbench.gestures" label="Mouse and Keys" mnemonic="M"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About Perron" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.trim.status?before=org.eclipse.ui.StatusLine">
      <toolbar id="org.perron.workbench.tables">
        <command commandId="org.perron.workbench.toggleTable" label="Matrix" mode="FORCE_TEXT"
            tooltip="Show or hide the matrix" icon="platform:/plugin/org.perron.ui/icons/matrix.svg">
          <parameter name="value" value="org.perron.views.matrix"/>
        </command>
        <command commandId="org.perron.workbench.toggleTable" label="Parameters" mode="FORCE_TEXT"
            tooltip="Show or hide the parameters" icon="platform:/plugin/org.perron.ui/icons/parameters.svg">
          <parameter name="value" value="org.perron.views.parameters"/>
        </command>
        <command commandId="org.perron.workbench.toggleTable" label="Scenarios" mode="FORCE_TEXT"
            tooltip="Show or hide the scenarios" icon="platform:/plugin/org.perron.ui/icons/scenarios.svg">
          <parameter name="value" value="org.perron.views.scenarios"/>
        </command>
        <command commandId="org.perron.workbench.toggleTable" label="Simulation" mode="FORCE_TEXT"
            tooltip="Show or hide the years, catastrophes, plans and settings of the simulation"
            icon="platform:/plugin/org.perron.ui/icons/simulation.svg">
          <parameter name="value" value="org.perron.views.simulation"/>
        </command>
      </toolbar>
    </menuContribution>
  </extension>
  <!-- The scheme has no parent, so no key opens a part of Eclipse that Perron does not use. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.perron.workbench.keys" name="Perron"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+N" commandId="org.perron.workbench.new"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+O" commandId="org.perron.workbench.open"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+W" commandId="org.perron.workbench.close"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+E" commandId="org.perron.ui.exportReport"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+M2+E" commandId="org.perron.editor.exportDiagram"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+L" commandId="org.perron.editor.layOut"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+Q" commandId="org.perron.workbench.quit"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.perron.workbench.keys" sequence="DEL" commandId="org.eclipse.ui.edit.delete"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+1" commandId="org.perron.workbench.showDiagram"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+2" commandId="org.perron.views.results.show"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+3" commandId="org.perron.views.validation.show"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+4" commandId="org.perron.views.matrix.show"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+5" commandId="org.perron.views.parameters.show"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+6" commandId="org.perron.views.properties.show"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+7" commandId="org.perron.views.whatIf.show"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+8" commandId="org.perron.views.perturbation.show"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+9" commandId="org.perron.views.theory.show"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+M2+O" commandId="org.perron.views.outlook.show"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+M2+N" commandId="org.perron.views.scenarios.show"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+0" commandId="org.perron.views.simulation.show"/>
    <key schemeId="org.perron.workbench.keys" sequence="F1" commandId="org.perron.workbench.helpHere"/>
    <key schemeId="org.perron.workbench.keys" sequence="M2+F1" commandId="org.perron.workbench.searchManual"/>
    <key schemeId="org.perron.workbench.keys" sequence="M1+M2+M" commandId="org.eclipse.ui.window.maximizePart"/>
    <key schemeId="org.perron.workbench.keys" sequence="CTRL+PAGE_DOWN" commandId="org.eclipse.ui.navigate.nextTab"/>
    <key schemeId="org.perron.workbench.keys" sequence="CTRL+PAGE_UP" commandId="org.eclipse.ui.navigate.previousTab"/>
  </extension>
</plugin>
