// Fails: undo has no limit
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

public class Playlist {
    private record Version(String title, List<String> songs) {}

    private final Deque<Version> earlier = new ArrayDeque<>();
    private final Deque<Version> later = new ArrayDeque<>();
    private Version now = new Version("untitled", List.of());

    public void rename(String title) {
        changeTo(new Version(title, now.songs()));
    }

    public void edit(Consumer<List<String>> plugIn) {
        // The plug-in gets a copy, so a failed edit changes nothing.
        List<String> copy = new ArrayList<>(now.songs());
        plugIn.accept(copy);
        changeTo(new Version(now.title(), List.copyOf(copy)));
    }

    public void undo() {
        if (!earlier.isEmpty()) {
            later.push(now);
            now = earlier.pop();
        }
    }

    public void redo() {
        if (!later.isEmpty()) {
            earlier.push(now);
            now = later.pop();
        }
    }

    public String describe() {
        return now.title() + " " + now.songs();
    }

    private void changeTo(Version next) {
        earlier.push(now);
        if (earlier.size() > 10) {
            earlier.removeLast();
        }
        later.clear();
        now = next;
    }
}
