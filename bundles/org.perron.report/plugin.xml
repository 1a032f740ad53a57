<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="formats" name="Report formats" schema="schema/formats.exsd"/>

  <extension point="org.perron.report.formats">
    <format id="html" title="HTML page" extensions="html,htm" order="100" class="org.perron.report.format.HtmlFormat"/>
    <format id="pdf" title="PDF document" extensions="pdf" order="200" class="org.perron.report.format.PdfFormat"/>
    <format id="docx" title="Word document" extensions="docx" order="250" class="org.perron.report.format.DocxFormat"/>
    <format id="xlsx" title="Excel workbook" extensions="xlsx" order="300" class="org.perron.report.format.XlsxFormat"/>
    <format id="markdown" title="Markdown" extensions="md,markdown" order="400" class="org.perron.report.format.MarkdownFormat"/>
  </extension>

  <extension point="org.perron.io.exporters">
    <exporter id="svg" title="SVG diagram" extensions="svg" anyModel="true" order="1000"
        class="org.perron.report.picture.DiagramExporter"/>
    <exporter id="png" title="PNG diagram" extensions="png" anyModel="true" order="1100"
        class="org.perron.report.picture.DiagramExporter"/>
    <exporter id="pdf" title="PDF diagram" extensions="pdf" anyModel="true" order="1200"
        class="org.perron.report.picture.DiagramExporter"/>
  </extension>
</plugin>
