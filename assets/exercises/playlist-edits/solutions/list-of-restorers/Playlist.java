import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

public class Playlist {
    private final List<String> songs = new ArrayList<>();
    private final List<Runnable> moments = new ArrayList<>();
    private String title = "untitled";
    private int position = -1;

    public Playlist() {
        remember();
    }

    public void rename(String title) {
        this.title = title;
        remember();
    }

    public void edit(Consumer<List<String>> plugIn) {
        try {
            plugIn.accept(songs);
        } catch (RuntimeException e) {
            goTo(position);
            throw e;
        }
        remember();
    }

    public void undo() {
        goTo(Math.max(0, position - 1));
    }

    public void redo() {
        goTo(Math.min(moments.size() - 1, position + 1));
    }

    public String describe() {
        return title + " " + songs;
    }

    private void goTo(int index) {
        position = index;
        moments.get(index).run();
    }

    private void remember() {
        String oldTitle = title;
        List<String> oldSongs = new ArrayList<>(songs);
        moments.subList(++position, moments.size()).clear();
        moments.add(() -> {
            title = oldTitle;
            songs.clear();
            songs.addAll(oldSongs);
        });
    }
}
