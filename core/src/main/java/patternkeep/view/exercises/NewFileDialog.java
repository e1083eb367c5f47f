package patternkeep.view.exercises;

import java.util.function.Consumer;
import patternkeep.io.BadInputException;
import patternkeep.view.console.TextInputDialog;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.ui.GameServices;

/** Asks for the name of a new class. */
final class NewFileDialog extends TextInputDialog {
    private final Consumer<String> create;

    /** {@code create} throws a {@link BadInputException} if it refuses the name. */
    NewFileDialog(GameServices services, Consumer<String> create) {
        super(services, "exercise-new-file");
        this.create = create;
    }

    @Override
    protected String heading() {
        return "New file";
    }

    @Override
    protected String question() {
        return "Type the name of the new class or interface:";
    }

    @Override
    protected String acceptButtonText() {
        return "Create";
    }

    @Override
    protected void accept(String name) {
        try {
            create.accept(name);
            screens.close();
        } catch (BadInputException error) {
            showError(InputDisplayNames.capitalise(error.reason()) + ".");
        }
    }
}
