package org.perron.editor;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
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
        Optional<Diagram> diagram =
                Optional.ofNullable(Adapters.adapt(HandlerUtil.getActiveEditor(event), Diagram.class));
        ModelSession session =
                ModelSession.of(HandlerUtil.getActiveEditor(event)).orElse(null);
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
        Exports.savePicture(
                HandlerUtil.getActiveEditor(event).getSite().getShell(),
                "Export Diagram",
                session.origin().stemOr(Words.name(session.model())),
                new DiagramPicture(
                        diagram.map(Diagram::drawing).orElseGet(() -> Drawing.of(session.model(), Decoration.PLAIN))));
        return null;
    }
}
