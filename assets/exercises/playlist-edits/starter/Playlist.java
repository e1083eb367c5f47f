import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

public class Playlist {
    private String title = "untitled";
    private List<String> songs = new ArrayList<>();

    public void rename(String title) {
        this.title = title;
    }

    public void edit(Consumer<List<String>> plugIn) {
        plugIn.accept(songs);
    }

    public String describe() {
        return title + " " + songs;
    }
}
