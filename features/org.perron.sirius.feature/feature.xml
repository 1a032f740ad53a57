<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.perron.sirius.feature" label="Perron for Sirius" version="1.0.0.qualifier" provider-name="Perron">
  <description>A Sirius diagram and table for life cycles. Sirius itself, with its AQL support, must be installed.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <requires>
    <import feature="org.perron.feature" version="1.0.0" match="compatible"/>
  </requires>

  <plugin id="org.perron.sirius" version="0.0.0"/>
</feature>
