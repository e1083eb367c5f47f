package patternkeep.view.lens;

import com.badlogic.gdx.Gdx;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import patternkeep.io.AtomicFileWriter;
import patternkeep.io.NumberedFiles;
import patternkeep.io.PrintableText;
import patternkeep.lens.export.TraceFormat;
import patternkeep.lens.trace.CallTrace;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.GameServices;

/** Copies or saves the calls of one event, folded or unfolded as they are on the screen. */
final class TraceExportDialog extends LensDialog {
    private final CallTrace trace;
    private String result = "The calls of this event. Hidden calls are not included.";

    TraceExportDialog(GameServices services, CallTrace trace) {
        super(services, "lens-export", "Export");
        this.trace = trace;
    }

    @Override
    List<FocusableWidget> choices() {
        List<FocusableWidget> all = new ArrayList<>();
        for (TraceFormat format : TraceFormat.values()) {
            all.add(FocusableWidget.button(theme, "Copy " + format.title(), () -> copy(format)));
            all.add(FocusableWidget.button(theme, "Save " + format.title(), () -> save(format)));
        }
        return all;
    }

    private void copy(TraceFormat format) {
        Gdx.app.getClipboard().setContents(format.write(trace));
        showResult("The " + format.title() + " is on the clipboard.");
    }

    private void save(TraceFormat format) {
        Path folder = services.home().resolve("traces");
        NumberedFiles files = new NumberedFiles(folder, "." + format.extension());
        try {

            Path file = files.file(files.nextNumber());
            AtomicFileWriter.write(file, format.write(trace).getBytes(StandardCharsets.UTF_8));
            showResult("Saved as " + file);
        } catch (IOException failure) {
            showResult("! Nothing was saved: " + folder + " cannot be written to.");
        }
    }

    private void showResult(String words) {
        result = PrintableText.escape(words);
        services.log("lens export " + result);
    }

    @Override
    String footnote() {
        return result;
    }
}
