<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.perron.sirius" name="Perron" class="org.perron.sirius.Registration"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor" class="org.perron.sirius.EditorSessions">
      <adapter type="org.perron.ui.session.ModelSession"/>
    </factory>
    <factory adaptableType="org.eclipse.core.resources.IResource" class="org.perron.sirius.ProjectDestinations">
      <adapter type="org.perron.ui.ModelDestination"/>
    </factory>
  </extension>
  <extension point="org.eclipse.sirius.sessionManagerListener">
    <listener class="org.perron.sirius.SessionWatcher"/>
  </extension>
  <extension point="org.eclipse.sirius.diagram.ui.styleConfigurationProvider">
    <styleConfigurationProvider providerClass="org.perron.sirius.RoundAnchors"/>
  </extension>
  <extension point="org.eclipse.gmf.runtime.diagram.ui.layoutProviders">
    <layoutProvider class="org.perron.sirius.DiagramLayout">
      <Priority name="High"/>
    </layoutProvider>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:perron:lifecycle:3" class="org.perron.sirius.ItemProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
            org.eclipse.emf.edit.provider.IStructuredItemContentProvider
            org.eclipse.emf.edit.provider.ITreeItemContentProvider
            org.eclipse.emf.edit.provider.IItemLabelProvider
            org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.sirius.ui.tools.perspective.modeling">
      <newWizardShortcut id="org.perron.wizards.newWizard"/>
      <viewShortcut id="org.perron.views.results"/>
      <viewShortcut id="org.perron.views.validation"/>
      <viewShortcut id="org.perron.views.matrix"/>
      <viewShortcut id="org.perron.views.parameters"/>
    </perspectiveExtension>
  </extension>
</plugin>
