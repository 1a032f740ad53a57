package org.perron.model.file;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.xmi.PackageNotFoundException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.perron.analysis.matrix.VitalRates;
import org.perron.model.lifecycle.LifeCycle;
import org.perron.model.lifecycle.LifeCyclePackage;
import org.perron.model.text.Numbers;
import org.perron.model.text.Words;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Reads only what this version understands, and follows no reference out of the file. */
final class StrictHandler extends SAXXMIHandler {
    private static final Pattern FORMAT = Pattern.compile("urn:perron:lifecycle:([0-9]+)");

    private static final Set<String> EARLIER_FORMATS = Set.of("urn:perron:lifecycle:1", "urn:perron:lifecycle:2");

    private static final int MAX_ELEMENTS = 400_000;

    private final Set<String> ids = new HashSet<>();
    private boolean atRoot = true;
    private boolean earlierFormat;
    private int elements;
    private int stages;

    /** The file is well formed, but is not a model of a format and size that this version reads. */
    static final class OtherFormat extends SAXException {
        private static final long serialVersionUID = 1L;

        OtherFormat(String message) {
            super(message);
        }
    }

    StrictHandler(XMLResource resource, XMLHelper helper, Map<?, ?> options) {
        super(resource, helper, options);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (atRoot) {
            atRoot = false;
            requireOwnFormat(attributes);
        }
        if (++elements > MAX_ELEMENTS || name.equals("stages") && ++stages > VitalRates.MAX_STAGES) {
            throw new OtherFormat("is too large: a model can have at most " + Numbers.whole(VitalRates.MAX_STAGES)
                    + " stages and " + Numbers.whole(MAX_ELEMENTS) + " elements");
        }
        String id = attributes.getValue("xmi:id");
        if (id != null && !ids.add(id)) {
            throw new SAXParseException("two elements have the id " + Words.quoted(id), locator);
        }
        if (attributes.getValue("href") != null) {
            throw new SAXParseException("it refers to another file", locator);
        }
        super.startElement(uri, localName, name, attributes);
    }

    /** EMF would otherwise try to download the metamodel of a namespace that it does not know. */
    @Override
    protected EPackage getPackageForURI(String namespace) {
        earlierFormat |= EARLIER_FORMATS.contains(namespace);
        if (isReadable(namespace)) {
            return LifeCyclePackage.eINSTANCE;
        }
        error(new PackageNotFoundException(namespace, getLocation(), getLineNumber(), getColumnNumber()));
        return null;
    }

    /** References are resolved by now. A damaged model is left as it is, for the caller to refuse. */
    @Override
    public void endDocument() {
        super.endDocument();
        for (EObject root : xmlResource.getContents()) {
            if (earlierFormat
                    && root instanceof LifeCycle model
                    && !model.getScenarios().isEmpty()
                    && Integrity.firstFault(model).isEmpty()) {
                Migration.toFormat3(model);
            }
        }
    }

    private static boolean isReadable(String namespace) {
        return LifeCyclePackage.eNS_URI.equals(namespace) || EARLIER_FORMATS.contains(namespace);
    }

    private static void requireOwnFormat(Attributes root) throws OtherFormat {
        List<String> namespaces = IntStream.range(0, root.getLength())
                .filter(i -> root.getQName(i).startsWith("xmlns"))
                .mapToObj(root::getValue)
                .toList();
        if (namespaces.stream().noneMatch(StrictHandler::isReadable)) {
            throw new OtherFormat(namespaces.stream()
                    .map(FORMAT::matcher)
                    .filter(Matcher::matches)
                    .findFirst()
                    .map(format -> "was saved by a newer version of Perron (file format " + format.group(1)
                            + "). Update Perron to open it")
                    .orElse("is not a Perron life cycle"));
        }
    }
}
