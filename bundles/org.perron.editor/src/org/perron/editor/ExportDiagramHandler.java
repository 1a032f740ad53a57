package org.perron.editor;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.handlers.HandlerUtil;
import org.perron.diagram.Layout;
import org.perron.editor.canvas.Diagram;
import org.perron.model.text.Words;
import org.perron.report.picture.DiagramPicture;
import org.perron.ui.Exports;
import org.perron.ui.StatusLine;
import org.perron.ui.session.ModelSession;

/** File > Export Diagram: the picture on the canvas, with its overlay, and without selection or findings. */
public final class ExportDiagramHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Diagram diagram = Adapters.adapt(HandlerUtil.getActiveEditor(event), Diagram.class);
        ModelSession session = diagram.session();
        session.finishTyping();
        Optional<String> tooLarge = Layout.whyTooLarge(session.model());
        if (tooLarge.isPresent()) {
            StatusLine.say("There is no diagram to export, because " + tooLarge.get() + ".");
            return null;
        }
        Exports.savePicture(
                diagram.canvas().getShell(),
                "Export Diagram",
                session.origin().stemOr(Words.name(session.model())),
                new DiagramPicture(diagram.drawing()));
        return null;
    }
}
