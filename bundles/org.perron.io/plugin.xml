<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension-point id="packedFormats" name="Packed formats (internal)" schema="schema/packedFormats.exsd"/>

  <!-- These importers recognise a file by its content, not its name. The extensions are only for file dialogs. -->
  <extension point="org.perron.io.importers">
    <importer id="lifecycle" title="Life cycle" extensions="lifecycle" anyName="true" order="100"
        class="org.perron.io.importing.ModelImporter"/>
    <importer id="workbook" title="Excel workbook" extensions="xlsx" anyName="true" order="6000"
        class="org.perron.io.importing.WorkbookImporter"/>
    <importer id="database" title="COMPADRE or COMADRE rows" extensions="csv" anyName="true" order="7000"
        class="org.perron.io.importing.DatabaseImporter"/>
    <importer id="arcs" title="List of transitions and fertilities" extensions="csv,tsv,txt" anyName="true" order="7500"
        class="org.perron.io.importing.ArcListImporter"/>
    <importer id="matrix" title="Matrix" extensions="csv,tsv,txt" anyName="true" order="9000"
        class="org.perron.io.importing.MatrixImporter"/>
  </extension>

  <extension point="org.perron.io.exporters">
    <exporter id="lifecycle" title="Life cycle" extensions="lifecycle" anyModel="true" order="100"
        class="org.perron.io.exporting.ModelExporter"/>
    <exporter id="csv" title="CSV matrix" extensions="csv" order="200"
        class="org.perron.io.exporting.CsvMatrixExporter"/>
    <exporter id="arcs" title="CSV list of transitions and fertilities" extensions="csv" maxStages="25000" order="300"
        class="org.perron.io.exporting.ArcListExporter"/>
    <exporter id="xlsx" title="Excel workbook" extensions="xlsx" maxStages="500" order="400"
        class="org.perron.io.exporting.WorkbookExporter"/>
    <exporter id="r" title="R script" extensions="R" order="500"
        class="org.perron.io.exporting.RExporter"/>
    <exporter id="matlab" title="MATLAB script" extensions="m" order="600"
        class="org.perron.io.exporting.MatlabExporter"/>
    <exporter id="python" title="Python script" extensions="py" order="700"
        class="org.perron.io.exporting.PythonExporter"/>
    <exporter id="latex" title="LaTeX table" extensions="tex" order="800"
        class="org.perron.io.exporting.LatexExporter"/>
    <exporter id="dot" title="Graphviz graph" extensions="dot" maxStages="25000" order="900"
        class="org.perron.io.exporting.DotExporter"/>
  </extension>
</plugin>
