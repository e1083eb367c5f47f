import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class PlaylistChangeChecks {
    private static final String NEEDS = "the methods undo and redo in Playlist";

    private int runs;

    @Check(value = "undo cancels each change, the latest first",
            needs = NEEDS)
    void undo(Checker check) {
        check.step("The judge edited and renamed a new playlist.");
        List<String> added = check.shuffled(List.of("rain", "sun", "wind"));
        Playlist playlist = new Playlist();
        List<String> before = new ArrayList<>();
        List<Runnable> changes = List.of(
                () -> playlist.edit(songs -> songs.addAll(added)),
                () -> playlist.rename("weather"),
                () -> playlist.edit(songs -> songs.remove("sun")),
                () -> playlist.edit(songs -> songs.clear()));
        for (Runnable change : changes) {
            before.add(playlist.describe());
            change.run();
        }
        String done = "The judge added " + added + ", renamed the playlist,"
                + " removed sun, and cleared the list. Calls of undo: ";
        for (int calls = 1; calls <= 5; calls++) {
            check.step(done + calls + ".");
            playlist.undo();
            check.equal(done + calls + ". describe",
                    before.get(Math.max(0, 4 - calls)), playlist.describe());
        }
    }

    @Check(value = "redo gives the same result, and runs no lambda again",
            needs = NEEDS)
    void redo(Checker check) {
        check.step("The judge made some edits, and undid them all.");
        int edits = check.randomInt(2, 4);
        Playlist playlist = new Playlist();
        List<String> after = new ArrayList<>();
        for (int i = 0; i < edits; i++) {
            playlist.edit(songs -> songs.add("song " + ++runs));
            after.add(playlist.describe());
        }
        for (int i = 0; i < edits; i++) {
            playlist.undo();
        }
        String done = "The judge's lambda adds a different song each time that"
                + " it runs. The judge made " + edits + " edits, and undid"
                + " them all. Calls of redo: ";
        for (int calls = 1; calls <= edits + 1; calls++) {
            check.step(done + calls + ".");
            playlist.redo();
            check.equal(done + calls + ". describe",
                    after.get(Math.min(calls, edits) - 1), playlist.describe());
        }
        playlist.undo();
        check.equal(done + (edits + 1) + ". describe after one more undo",
                after.get(edits - 2), playlist.describe());
        check.equal("The judge made " + edits + " edits. Lambdas that ran",
                edits, runs);
    }

    @Check(value = "undo has no limit", needs = NEEDS)
    void longHistory(Checker check) {
        int changes = check.randomInt(110, 300);
        String done = "The judge called rename " + changes + " times, and then"
                + " undo as often.";
        check.step(done);
        Playlist playlist = new Playlist();
        for (int i = 0; i < changes; i++) {
            playlist.rename("list " + i);
        }
        for (int i = 0; i < changes; i++) {
            playlist.undo();
        }
        check.equal(done + " describe", "untitled []", playlist.describe());
    }

    @Check(value = "After a new change, redo does nothing", needs = NEEDS)
    void newChange(Checker check) {
        check.step("The judge called undo, made a change, and called redo.");
        String word = check.pick("sun", "wind", "snow");
        Playlist playlist = new Playlist();
        playlist.edit(songs -> songs.add("rain"));
        playlist.undo();
        playlist.edit(songs -> songs.add(word));
        playlist.redo();
        String done = "The judge added rain, called undo, added " + word
                + ", and called redo. ";
        check.equal(done + "describe",
                "untitled [" + word + "]", playlist.describe());
        playlist.undo();
        playlist.rename(word);
        playlist.redo();
        check.equal(done + "Then it called undo, rename and redo. describe",
                word + " []", playlist.describe());
    }

    @Check(value = "An edit that throws changes nothing", needs = NEEDS)
    void failedEdit(Checker check) {
        check.step("The judge called undo and redo around a failed edit.");
        String song = check.pick("sun", "wind", "snow");
        Playlist playlist = new Playlist();
        playlist.edit(songs -> songs.add(song));
        playlist.rename("weather");
        playlist.undo();
        String done = "The judge added " + song + ", renamed the playlist, and"
                + " called undo. Then a plug-in cleared the list, and threw an"
                + " exception. ";
        check.expectThrows(done + "edit", IllegalStateException.class,
                () -> playlist.edit(songs -> {
                    songs.clear();
                    throw new IllegalStateException("the plug-in failed");
                }));
        check.equal(done + "describe",
                "untitled [" + song + "]", playlist.describe());
        playlist.redo();
        check.equal(done + "describe after redo",
                "weather [" + song + "]", playlist.describe());
        playlist.undo();
        playlist.undo();
        check.equal(done + "describe after redo, undo and undo",
                "untitled []", playlist.describe());
    }
}
