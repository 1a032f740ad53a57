<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:perron:lifecycle:3" class="org.perron.model.lifecycle.LifeCyclePackage"
        genModel="model/lifecycle.genmodel"/>
    <!-- For the files of other tools, such as Sirius, that refer to a model of an earlier format. -->
    <package uri="urn:perron:lifecycle:2" class="org.perron.model.lifecycle.LifeCyclePackage"/>
    <package uri="urn:perron:lifecycle:1" class="org.perron.model.lifecycle.LifeCyclePackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="lifecycle" class="org.perron.model.file.LifeCycleResourceFactory"/>
  </extension>
</plugin>
