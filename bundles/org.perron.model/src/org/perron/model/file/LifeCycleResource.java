package org.perron.model.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.xml.sax.helpers.DefaultHandler;

/**
 * One model as XMI. Whatever can be referred to gets a short id that never changes, so that adding, moving or renaming
 * an element does not change other lines of the file.
 */
final class LifeCycleResource extends XMIResourceImpl {
    private static final Map<EClass, String> ID_STEMS = Map.of(
            LifeCyclePackage.Literals.STAGE,
            "stage",
            LifeCyclePackage.Literals.TRANSITION,
            "arc",
            LifeCyclePackage.Literals.FERTILITY,
            "arc",
            LifeCyclePackage.Literals.PARAMETER,
            "parameter",
            LifeCyclePackage.Literals.SCENARIO,
            "scenario",
            LifeCyclePackage.Literals.MANAGEMENT_ACTION,
            "action");

    /** An element that is deleted and then restored by undo gets its id back. */
    private final Map<EObject, String> formerIds = new WeakHashMap<>();

    private final Set<String> retiredIds = new HashSet<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    LifeCycleResource(URI uri) {
        super(uri);
        getDefaultSaveOptions().put(OPTION_ENCODING, "UTF-8");
        getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
        getDefaultLoadOptions().put(OPTION_DEFER_IDREF_RESOLUTION, true);
        getDefaultLoadOptions()
                .put(OPTION_PARSER_FEATURES, Map.of("http://apache.org/xml/features/disallow-doctype-decl", true));
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMILoadImpl(createXMLHelper()) {
            @Override
            protected DefaultHandler makeDefaultHandler() {
                return new StrictHandler(resource, helper, options);
            }
        };
    }

    @Override
    protected boolean isAttachedDetachedHelperRequired() {
        return true;
    }

    @Override
    protected void attachedHelper(EObject element) {
        super.attachedHelper(element);
        if (!isLoading()) {
            ensureId(element);
        }
    }

    @Override
    protected void detachedHelper(EObject element) {
        String id = getID(element);
        if (id != null) {
            formerIds.put(element, id);
            retiredIds.add(id);
        }
        super.detachedHelper(element);
    }

    /** Unlike {@link #save}, it does not tell other editors of this resource that their work has been saved. */
    void write(OutputStream out) throws IOException {
        doSave(out, getDefaultSaveOptions());
    }

    /** For files written by hand, whose elements may lack ids. */
    void ensureIds() {
        getAllContents().forEachRemaining(this::ensureId);
    }

    private void ensureId(EObject element) {
        String stem = ID_STEMS.get(element.eClass());
        if (stem != null && getID(element) == null) {
            String id = formerIds.remove(element);
            while (id == null || getIDToEObjectMap().containsKey(id)) {
                String next = stem + lastNumbers.merge(stem, 1, Integer::sum);
                id = retiredIds.contains(next) ? null : next;
            }
            setID(element, id);
        }
    }
}
