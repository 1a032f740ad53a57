package org.perron.editor;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.perron.diagram.Drawing;
import org.perron.diagram.Layout;
import org.perron.diagram.content.Decoration;
import org.perron.editor.canvas.Diagram;
import org.perron.model.text.Words;
import org.perron.report.picture.DiagramPicture;
import org.perron.ui.StatusLine;
import org.perron.ui.session.Exports;
import org.perron.ui.session.ModelSession;

/** File > Export Diagram: the picture on the canvas, with its overlay, and without selection or findings. From another editor, the plain drawing. */
public final class ExportDiagramHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        ModelSession session = ModelSession.of(editor).orElse(null);
        if (session == null) {
            StatusLine.say("Open a life cycle first.");
            return null;
        }
        session.finishTyping();
        Optional<String> tooLarge = Layout.whyTooLarge(session.model());
        if (tooLarge.isPresent()) {
            StatusLine.say("There is no diagram to export, because " + tooLarge.get() + ".");
            return null;
        }
        Diagram diagram = Adapters.adapt(editor, Diagram.class);
        Drawing drawing = diagram == null ? Drawing.of(session.model(), Decoration.PLAIN) : diagram.drawing();
        String name = session.origin().stemOr(Words.name(session.model()));
        Exports.savePicture(editor.getSite().getShell(), "Export Diagram", name, new DiagramPicture(drawing));
        return null;
    }
}
