package patternkeep.view.lens;

import com.badlogic.gdx.Gdx;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import patternkeep.tools.lens.export.Format;
import patternkeep.tools.lens.trace.Trace;
import patternkeep.tools.storage.AtomicFile;
import patternkeep.tools.storage.NumberedFiles;
import patternkeep.tools.text.Printable;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Shell;

/** Copies or saves the calls of one event, folded or not as they are on the screen. */
final class ExportPage extends Dialog {
    private final Trace trace;
    private String result = "The calls of this event, folded or unfolded as you see them.";

    ExportPage(Shell shell, Trace trace) {
        super(shell, "lens-export", "Export");
        this.trace = trace;
    }

    @Override
    List<Control> choices() {
        List<Control> all = new ArrayList<>();
        for (Format format : Format.values()) {
            all.add(Control.button(theme, "Copy " + titleOf(format), () -> copy(format)));
            all.add(Control.button(theme, "Save " + titleOf(format), () -> save(format)));
        }
        return all;
    }

    private static String titleOf(Format format) {
        return switch (format) {
            case TEXT -> "text";
            case JSON -> "JSON";
            case MERMAID -> "Mermaid";
            case PLANTUML -> "PlantUML";
        };
    }

    private void copy(Format format) {
        Gdx.app.getClipboard().setContents(format.write(trace));
        tell("The " + titleOf(format) + " is on the clipboard.");
    }

    private void save(Format format) {
        Path folder = shell.home().resolve("traces");
        NumberedFiles files = new NumberedFiles(folder, "." + format.extension());
        try {
            Files.createDirectories(folder);
            Path file = files.file(files.next());
            AtomicFile.write(file, format.write(trace).getBytes(StandardCharsets.UTF_8));
            tell("Saved as " + file);
        } catch (IOException failure) {
            tell("! Nothing was saved: " + folder + " cannot be written to.");
        }
    }

    private void tell(String words) {
        result = Printable.of(words);
        shell.log("lens export " + result);
    }

    @Override
    String footnote() {
        return result;
    }
}
