<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.perron.io.importers">
    <importer id="r-data" title="R data" extensions="RData,rda,rds" anyName="true" order="5500"
        class="org.perron.io.script.rdata.RDataImporter"/>
    <importer id="foreign" title="ULM, RAMAS or LaTeX" extensions="ulm,mp,tex" anyName="true" order="7300"
        class="org.perron.io.script.foreign.ForeignImporter"/>
    <importer id="script" title="R, MATLAB or Python script" extensions="r,rmd,qmd,m,py,ipynb" anyName="true" order="7400"
        class="org.perron.io.script.ScriptImporter"/>
  </extension>

  <extension point="org.perron.io.packedFormats">
    <format id="r-data" class="org.perron.io.script.rdata.RDataFormat"/>
  </extension>
</plugin>
