// Fails: redo gives the same result, and runs no lambda again
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

public class Playlist {
    private final List<Runnable> actions = new ArrayList<>();
    private final List<String> songs = new ArrayList<>();
    private String title = "untitled";
    private int done;

    public void rename(String title) {
        perform(() -> this.title = title);
    }

    public void edit(Consumer<List<String>> plugIn) {
        perform(() -> plugIn.accept(songs));
    }

    public void undo() {
        done = Math.max(0, done - 1);
        title = "untitled";
        songs.clear();
        actions.subList(0, done).forEach(Runnable::run);
    }

    public void redo() {
        if (done < actions.size()) {
            actions.get(done++).run();
        }
    }

    public String describe() {
        return title + " " + songs;
    }

    private void perform(Runnable action) {
        action.run();
        actions.subList(done++, actions.size()).clear();
        actions.add(action);
    }
}
