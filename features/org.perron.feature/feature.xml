<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.perron.feature" label="Perron" version="1.0.0.qualifier" provider-name="Perron">
  <description>Draw, validate and analyse matrix population models.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.perron.core" version="0.0.0"/>
  <plugin id="org.perron.analysis" version="0.0.0"/>
  <plugin id="org.perron.model" version="0.0.0"/>
  <plugin id="org.perron.model.edit" version="0.0.0"/>
  <plugin id="org.perron.validation" version="0.0.0"/>
  <plugin id="org.perron.diagram" version="0.0.0"/>
  <plugin id="org.perron.io" version="0.0.0"/>
  <plugin id="org.perron.io.script" version="0.0.0"/>
  <plugin id="org.perron.study" version="0.0.0"/>
  <plugin id="org.perron.report" version="0.0.0"/>
  <plugin id="org.perron.estimation" version="0.0.0"/>
  <plugin id="org.perron.study.builtin" version="0.0.0"/>
  <plugin id="org.perron.ui" version="0.0.0"/>
  <plugin id="org.perron.editor" version="0.0.0"/>
  <plugin id="org.perron.views" version="0.0.0"/>
  <plugin id="org.perron.wizards" version="0.0.0"/>
  <plugin id="org.perron.pdf.compat" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
</feature>
