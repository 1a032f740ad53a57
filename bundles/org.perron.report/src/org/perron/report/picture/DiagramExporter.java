package org.perron.report.picture;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.perron.diagram.Drawing;
import org.perron.diagram.Layout;
import org.perron.diagram.content.Decoration;
import org.perron.io.ExportRequest;
import org.perron.io.Exporter;
import org.perron.model.FileProblem;

/** The life-cycle graph as a picture. Its {@link PictureFormat} follows from its id in {@code plugin.xml}. */
public final class DiagramExporter implements Exporter, IExecutableExtension {
    private PictureFormat format;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        format = PictureFormat.valueOf(element.getAttribute("id").toUpperCase(Locale.ROOT));
    }

    @Override
    public byte[] write(ExportRequest request) throws FileProblem {
        Optional<String> tooLarge = Layout.whyTooLarge(request.model());
        if (tooLarge.isPresent()) {
            throw new FileProblem(tooLarge.get());
        }
        return format.bytes(new DiagramPicture(Drawing.of(request.model(), Decoration.PLAIN)));
    }
}
