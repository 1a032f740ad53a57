<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.perron.editor.lifeCycle" name="Life Cycle" icon="platform:/plugin/org.perron.ui/icons/logo.svg"
        class="org.perron.editor.LifeCycleEditor" extensions="lifecycle" default="true"
        contributorClass="org.perron.editor.EditorContributor"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.perron.editor.isActive">
      <with variable="activeEditorId"><equals value="org.perron.editor.lifeCycle"/></with>
    </definition>
    <definition id="org.perron.editor.oneStageIsSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate><instanceof value="org.perron.model.lifecycle.Stage"/></iterate>
      </with>
    </definition>
    <definition id="org.perron.editor.anArcIsSelected">
      <with variable="selection">
        <iterate operator="or" ifEmpty="false"><instanceof value="org.perron.model.lifecycle.Arc"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.perron.editor.exportDiagram" name="Export Diagram" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.addStage" name="Add Stage" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.addStageHere" name="Add Stage Here" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.rename" name="Rename Stage" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.editRate" name="Edit Rate" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.addTransition" name="Add Transition" categoryId="org.perron.commands">
      <commandParameter id="value" name="Choice" optional="false"/>
    </command>
    <command id="org.perron.editor.addFertility" name="Add Fertility" categoryId="org.perron.commands">
      <commandParameter id="value" name="Choice" optional="false"/>
    </command>
    <command id="org.perron.editor.addClonalFertility" name="Add Clonal Fertility" categoryId="org.perron.commands">
      <commandParameter id="value" name="Choice" optional="false"/>
    </command>
    <command id="org.perron.editor.moveEarlier" name="Move Earlier in the Matrix" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.moveLater" name="Move Later in the Matrix" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.setKind" name="Set the Kind of Rate" categoryId="org.perron.commands">
      <commandParameter id="value" name="Choice" optional="false"/>
    </command>
    <command id="org.perron.editor.resetBend" name="Reset Bend" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.alignInRow" name="Align in a Row" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.alignInColumn" name="Align in a Column" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.spaceEvenly" name="Space Evenly" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.layOut" name="Lay Out Automatically" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.orderAsDrawn" name="Order Stages as in the Diagram" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.snap" name="Snap to Grid and Stages" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.setOverlay" name="Set the Overlay" categoryId="org.perron.commands">
      <commandParameter id="value" name="Choice" optional="false"/>
    </command>
    <command id="org.perron.editor.showValues" name="Show Values" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.copyImage" name="Copy Diagram as Image" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.zoomIn" name="Zoom In" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.zoomOut" name="Zoom Out" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.zoomToFit" name="Fit to Window" categoryId="org.perron.commands"/>
    <command id="org.perron.editor.actualSize" name="Actual Size" categoryId="org.perron.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.perron.editor.exportDiagram" class="org.perron.editor.ExportDiagramHandler">
      <enabledWhen><reference definitionId="org.perron.ui.modelIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.addStage" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.addStageHere" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.rename" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.editRate" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.addTransition" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.addFertility" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.addClonalFertility" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.moveEarlier" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.moveLater" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.setKind" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.resetBend" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.alignInRow" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.alignInColumn" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.spaceEvenly" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.layOut" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.orderAsDrawn" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.snap" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.setOverlay" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.showValues" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.copyImage" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.zoomIn" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.zoomOut" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.zoomToFit" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
    <handler commandId="org.perron.editor.actualSize" class="org.perron.editor.canvas.DiagramHandler">
      <enabledWhen><reference definitionId="org.perron.editor.isActive"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.perron.editor.editing" name="Editing a Life Cycle" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <!-- Keys without a modifier belong to the canvas, since a binding would take them from its text fields. -->
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.perron.editor.editing"
        sequence="M1+M2+E" commandId="org.perron.editor.exportDiagram"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.perron.editor.editing"
        sequence="M1+L" commandId="org.perron.editor.layOut"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.perron.editor.diagramMenu" label="Diagram" mnemonic="D">
        <visibleWhen><reference definitionId="org.perron.editor.isActive"/></visibleWhen>
        <command commandId="org.perron.editor.addStage" label="Add Stage&#9;S" mnemonic="S"
            icon="platform:/plugin/org.perron.ui/icons/stage.svg"/>
        <command commandId="org.perron.editor.rename" label="Rename&#9;F2" mnemonic="e">
          <visibleWhen checkEnabled="true"/>
        </command>
        <command commandId="org.perron.editor.editRate" label="Edit Rate&#9;F2" mnemonic="E">
          <visibleWhen checkEnabled="true"/>
        </command>
        <menu id="org.perron.editor.main.addTransition" label="Add Transition To">
          <visibleWhen><reference definitionId="org.perron.editor.oneStageIsSelected"/></visibleWhen>
          <dynamic id="org.perron.editor.main.addTransition.items" class="org.perron.editor.canvas.DiagramChoices:ADD_TRANSITION"/>
        </menu>
        <menu id="org.perron.editor.main.addFertility" label="Add Fertility To">
          <visibleWhen><reference definitionId="org.perron.editor.oneStageIsSelected"/></visibleWhen>
          <dynamic id="org.perron.editor.main.addFertility.items" class="org.perron.editor.canvas.DiagramChoices:ADD_FERTILITY"/>
        </menu>
        <menu id="org.perron.editor.main.addClonalFertility" label="Add Clonal Fertility To">
          <visibleWhen><reference definitionId="org.perron.editor.oneStageIsSelected"/></visibleWhen>
          <dynamic id="org.perron.editor.main.addClonalFertility.items" class="org.perron.editor.canvas.DiagramChoices:ADD_CLONAL_FERTILITY"/>
        </menu>
        <command commandId="org.perron.editor.moveEarlier" label="Move Earlier in the Matrix">
          <visibleWhen checkEnabled="true"/>
        </command>
        <command commandId="org.perron.editor.moveLater" label="Move Later in the Matrix">
          <visibleWhen checkEnabled="true"/>
        </command>
        <menu id="org.perron.editor.main.kind" label="Kind" mnemonic="K">
          <visibleWhen><reference definitionId="org.perron.editor.anArcIsSelected"/></visibleWhen>
          <dynamic id="org.perron.editor.main.setKind.items" class="org.perron.editor.canvas.DiagramChoices:SET_KIND"/>
        </menu>
        <command commandId="org.perron.editor.resetBend" label="Reset Bend" mnemonic="B">
          <visibleWhen checkEnabled="true"/>
        </command>
        <separator name="layout" visible="true"/>
        <command commandId="org.perron.editor.alignInRow" label="Align in a Row" mnemonic="R">
          <visibleWhen checkEnabled="true"/>
        </command>
        <command commandId="org.perron.editor.alignInColumn" label="Align in a Column" mnemonic="m">
          <visibleWhen checkEnabled="true"/>
        </command>
        <command commandId="org.perron.editor.spaceEvenly" label="Space Evenly" mnemonic="v">
          <visibleWhen checkEnabled="true"/>
        </command>
        <command commandId="org.perron.editor.layOut" label="Lay Out Automatically" mnemonic="L"
            icon="platform:/plugin/org.perron.ui/icons/arrange.svg"/>
        <command commandId="org.perron.editor.orderAsDrawn" label="Order Stages as in the Diagram" mnemonic="x"/>
        <dynamic id="org.perron.editor.main.snap.items" class="org.perron.editor.canvas.DiagramChoices:SNAP"/>
        <separator name="view" visible="true"/>
        <menu id="org.perron.editor.main.overlay" label="Overlay" mnemonic="O">
          <dynamic id="org.perron.editor.main.setOverlay.items" class="org.perron.editor.canvas.DiagramChoices:SET_OVERLAY"/>
        </menu>
        <dynamic id="org.perron.editor.main.showValues.items" class="org.perron.editor.canvas.DiagramChoices:SHOW_VALUES"/>
        <command commandId="org.perron.editor.copyImage" label="Copy Diagram as Image" mnemonic="g"/>
        <separator name="zoom" visible="true"/>
        <command commandId="org.perron.editor.zoomIn" label="Zoom In&#9;+" mnemonic="I"
            icon="platform:/plugin/org.perron.ui/icons/zoom-in.svg"/>
        <command commandId="org.perron.editor.zoomOut" label="Zoom Out&#9;-" mnemonic="u"
            icon="platform:/plugin/org.perron.ui/icons/zoom-out.svg"/>
        <command commandId="org.perron.editor.zoomToFit" label="Fit to Window&#9;0" mnemonic="F"
            icon="platform:/plugin/org.perron.ui/icons/zoom-fit.svg"/>
        <command commandId="org.perron.editor.actualSize" label="Actual Size&#9;1" mnemonic="z"/>
        <separator name="additions"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.perron.editor.canvas">
      <command commandId="org.perron.editor.addStageHere" label="Add Stage Here" mnemonic="S"
          icon="platform:/plugin/org.perron.ui/icons/stage.svg">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.perron.editor.rename" label="Rename&#9;F2" mnemonic="e">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.perron.editor.editRate" label="Edit Rate&#9;F2" mnemonic="E">
        <visibleWhen checkEnabled="true"/>
      </command>
      <menu id="org.perron.editor.popup.addTransition" label="Add Transition To">
        <visibleWhen><reference definitionId="org.perron.editor.oneStageIsSelected"/></visibleWhen>
        <dynamic id="org.perron.editor.popup.addTransition.items" class="org.perron.editor.canvas.DiagramChoices:ADD_TRANSITION"/>
      </menu>
      <menu id="org.perron.editor.popup.addFertility" label="Add Fertility To">
        <visibleWhen><reference definitionId="org.perron.editor.oneStageIsSelected"/></visibleWhen>
        <dynamic id="org.perron.editor.popup.addFertility.items" class="org.perron.editor.canvas.DiagramChoices:ADD_FERTILITY"/>
      </menu>
      <menu id="org.perron.editor.popup.addClonalFertility" label="Add Clonal Fertility To">
        <visibleWhen><reference definitionId="org.perron.editor.oneStageIsSelected"/></visibleWhen>
        <dynamic id="org.perron.editor.popup.addClonalFertility.items" class="org.perron.editor.canvas.DiagramChoices:ADD_CLONAL_FERTILITY"/>
      </menu>
      <command commandId="org.perron.editor.moveEarlier" label="Move Earlier in the Matrix">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.perron.editor.moveLater" label="Move Later in the Matrix">
        <visibleWhen checkEnabled="true"/>
      </command>
      <menu id="org.perron.editor.popup.kind" label="Kind" mnemonic="K">
        <visibleWhen><reference definitionId="org.perron.editor.anArcIsSelected"/></visibleWhen>
        <dynamic id="org.perron.editor.popup.setKind.items" class="org.perron.editor.canvas.DiagramChoices:SET_KIND"/>
      </menu>
      <command commandId="org.perron.editor.resetBend" label="Reset Bend" mnemonic="B">
        <visibleWhen checkEnabled="true"/>
      </command>
      <separator name="edit" visible="true"/>
      <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
      <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
      <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
      <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D"/>
      <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
      <separator name="layout" visible="true"/>
      <command commandId="org.perron.editor.alignInRow" label="Align in a Row" mnemonic="R">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.perron.editor.alignInColumn" label="Align in a Column" mnemonic="m">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.perron.editor.spaceEvenly" label="Space Evenly" mnemonic="v">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.perron.editor.layOut" label="Lay Out Automatically" mnemonic="L"
          icon="platform:/plugin/org.perron.ui/icons/arrange.svg"/>
      <command commandId="org.perron.editor.orderAsDrawn" label="Order Stages as in the Diagram" mnemonic="x"/>
      <separator name="view" visible="true"/>
      <menu id="org.perron.editor.popup.overlay" label="Overlay" mnemonic="O">
        <dynamic id="org.perron.editor.popup.setOverlay.items" class="org.perron.editor.canvas.DiagramChoices:SET_OVERLAY"/>
      </menu>
      <dynamic id="org.perron.editor.popup.showValues.items" class="org.perron.editor.canvas.DiagramChoices:SHOW_VALUES"/>
      <command commandId="org.perron.editor.copyImage" label="Copy Diagram as Image" mnemonic="g"/>
      <separator name="additions" visible="true"/>
    </menuContribution>
    <!-- Only the File menu of an IDE has this place. -->
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.perron.editor.exportDiagram" label="Export Life Cycle Diagram…">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
